import createMarkdown, { type Token } from 'markdown-it'
import { Markup, printable } from '../outline/markup.ts'

/** Whether a link from a model may be followed. Any other scheme could run code, and a relative link leads nowhere. */
export const isWebLink = (url: string): boolean => /^(https?:\/\/|ftp:\/\/|mailto:)/i.test(url)

const CALLOUT = /^(NOTE|EXAMPLE|SOURCE)( \d+)?:\s*/

// Indentation belongs to the Turtle file, so it starts no code block.
const markdown = createMarkdown({ html: false, linkify: true }).disable([
  'code',
  'table',
  'strikethrough',
])
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false })
markdown.validateLink = isWebLink

const { rules } = markdown.renderer
const { escapeHtml } = markdown.utils
// A page loads nothing, so a picture becomes a link to it.
rules.image = (tokens, index) => {
  const source = String(tokens[index]!.attrGet('src'))
  return `<a href="${escapeHtml(source)}">${escapeHtml(tokens[index]!.content || source)}</a>`
}
// The page has its own outline.
rules.heading_open = () => '<p class="heading">'
rules.heading_close = () => '</p>\n'
rules.fence = (tokens, index) => `<pre>${escapeHtml(tokens[index]!.content)}</pre>\n`
rules.callout_label = (tokens, index) => `<b>${escapeHtml(tokens[index]!.content)}</b> `

/** Marks the block quotes that SAMM's conventions make a note, an example or a source. */
markdown.core.ruler.push('callouts', ({ tokens, Token: NewToken }) => {
  tokens.forEach((token, index) => {
    const words: Token[] = (token.type === 'blockquote_open' && tokens[index + 2]?.children) || []
    const [prefix, kind, number = ''] =
      (words[0]?.type === 'text' && CALLOUT.exec(words[0].content)) || []
    if (!prefix || !kind) return
    token.attrSet('class', kind.toLowerCase())
    words[0]!.content = words[0]!.content.slice(prefix.length)
    words.unshift(
      Object.assign(new NewToken('callout_label', '', 0), {
        content: kind[0] + kind.slice(1).toLowerCase() + number,
      }),
    )
  })
})

/** The first line may follow the opening quotes, so only the others tell the indentation. */
function linesOf(text: string): string[] {
  const [first = '', ...rest] = text.split(/\r\n?|\n/)
  const indent = rest
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity)
  return [first.trimStart(), ...rest.map((line) => line.slice(indent))]
}

/** A description as HTML. Raw HTML in it stays text. */
export function renderMarkdown(text: string): Markup {
  // Each note, example and source is a block of its own, even with no blank line before it.
  const lines = linesOf(text).map((line) =>
    CALLOUT.test(/^\s*>\s*(.*)/.exec(line)?.[1] ?? '') ? `\n${line.trimStart()}` : line,
  )
  return new Markup(printable(markdown.render(lines.join('\n'))).trimEnd())
}
