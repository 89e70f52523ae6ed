import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { repository } from '../../../../scripts/test-support/project.ts'

export interface CodeBlock {
  /** The words after the opening fence, such as `ts` or `sh fails`. */
  readonly info: string
  readonly code: string
  /** The paragraph that stands directly before the block, if one does. */
  readonly introduction: string
}

/** The pages that a reader follows from top to bottom, in a project of their own. */
export const WALKTHROUGHS = ['README.md', 'docs/tutorial.md']

export const manualPages = readdirSync(join(repository, 'docs'), { recursive: true })
  .map((name) => `docs/${name}`.replaceAll('\\', '/'))
  .filter((page) => page.endsWith('.md'))

export const readPage = (page: string) => readFileSync(join(repository, page), 'utf8')

const parsePage = (page: string) => new MarkdownIt().parse(readPage(page), {})

export function codeBlocksOf(page: string): CodeBlock[] {
  return parsePage(page).flatMap(({ type, info, content }, index, tokens) => {
    if (type !== 'fence') return []
    const followsParagraph = tokens[index - 1]?.type === 'paragraph_close'
    const introduction = followsParagraph ? tokens[index - 2].content : ''
    return [{ info, code: content, introduction }]
  })
}

/** The targets of a page's links and images. */
export function linksOf(page: string): string[] {
  return parsePage(page)
    .flatMap(({ children }) => children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((target) => typeof target === 'string')
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(page: string): string[] {
  return parsePage(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replace(/[^\w -]/g, ''))
    .map((title) => title.replaceAll(' ', '-'))
}
