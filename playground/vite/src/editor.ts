import type { Finding } from './check.ts'
import { element } from './dom.ts'

// Splitting at this leaves the tokens at the odd places.
const TOKEN = /("(?:[^"\\]|\\.)*"(?:\s*:)?|-?\d[\d.eE+-]*|true|false|null)/

const classOf = (token: string): string =>
  token.endsWith(':') ? 'key' : token.startsWith('"') ? 'string' : 'number'

/** The coloured lines that lie behind the see-through text area. */
export const editorLines = (text: string, findings: readonly Finding[]): HTMLElement[] =>
  text.split('\n').map((line, index) => {
    const parts = line
      .split(TOKEN)
      .map((part, place) => (place % 2 ? element('span', classOf(part), part) : part))
    return element(
      'div',
      findings.some((finding) => finding.line === index + 1) ? 'faulty' : '',
      ...parts,
    )
  })
