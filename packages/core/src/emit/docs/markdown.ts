import createMarkdown, { type Token } from 'markdown-it'
import { RecentResults } from '../../common/recent-results.ts'
import { Markup, printable } from '../outline/markup.ts'

/**
 * Whether a link from a model may be followed. Any other scheme could run code, and a relative link
 * leads nowhere.
 */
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

/** Has `render` write every token of a type. */
function setRule(type: string, render: (token: Token) => string): void {
  rules[type] = (tokens, index) => {
    const token = tokens[index]
    return token ? render(token) : ''
  }
}

// A page loads nothing, so a picture becomes a link to it.
setRule('image', (token) => {
  const source = String(token.attrGet('src'))
  return `<a href="${escapeHtml(source)}">${escapeHtml(token.content || source)}</a>`
})
// The page has its own outline.
setRule('heading_open', () => '<p class="heading">')
setRule('heading_close', () => '</p>\n')
setRule('fence', ({ content }) => `<pre>${escapeHtml(content)}</pre>\n`)
setRule('callout_label', ({ content }) => `<b>${escapeHtml(content)}</b> `)

// Marks the block quotes that SAMM's conventions make a note, an example or a source.
markdown.core.ruler.push('callouts', (state) => {
  for (const [index, quote] of state.tokens.entries()) {
    if (quote.type !== 'blockquote_open') continue
    // The quote opens, then its paragraph, and then comes the text.
    const words = state.tokens[index + 2]?.children ?? []
    const [first] = words
    if (first?.type !== 'text') continue
    const [prefix, kind, number = ''] = CALLOUT.exec(first.content) ?? []
    if (!prefix || !kind) continue

    quote.attrSet('class', kind.toLowerCase())
    first.content = first.content.slice(prefix.length)
    const label = new state.Token('callout_label', '', 0)
    label.content = kind.charAt(0) + kind.slice(1).toLowerCase() + number
    words.unshift(label)
  }
})

/** The first line may follow the opening quotes, so only the others tell the indentation. */
function unindentLines(text: string): string[] {
  const [first = '', ...rest] = text.split(/\r\n?|\n/)
  const indent = rest
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity)
  return [first.trimStart(), ...rest.map((line) => line.slice(indent))]
}

/** Each note, example and source is a block of its own, even with no blank line before it. */
function setCalloutApart(line: string): string {
  const quoted = /^\s*>\s*(.*)/.exec(line)?.[1] ?? ''
  return CALLOUT.test(quoted) ? `\n${line.trimStart()}` : line
}

function htmlOf(text: string): string {
  const source = unindentLines(text).map(setCalloutApart).join('\n')
  return printable(markdown.render(source)).trimEnd()
}

// Aspects share elements, and so their descriptions.
const rendered = new RecentResults(1_000_000)

/** A description as HTML. Raw HTML in it stays text. */
export const renderMarkdown = (text: string): Markup =>
  new Markup(rendered.of(text, () => htmlOf(text)))
