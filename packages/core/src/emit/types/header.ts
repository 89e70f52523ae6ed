import type { Aspect } from '../../model/elements.ts'
import { commentText } from './docs.ts'

// `.getValue()` is how a template for ESMF spells it.
const CURRENT_YEAR = /\$currentYear(\.getValue\(\))?/g
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g

function asComment(text: string): string {
  const isComment = text.replace(COMMENT, '').trim() === ''
  if (isComment) return text
  const lines = commentText(text).split('\n')
  return ['/*', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n')
}

/** The user's `fileHeader`, and a line that says where the file came from. */
export function headerOf(aspect: Aspect, fileHeader = ''): string {
  const text = fileHeader
    .replace(/\r\n?/g, '\n')
    .replace(CURRENT_YEAR, () => String(new Date().getFullYear()))
    .trim()
  const origin = `// Generated from ${aspect.urn}. Edit the model instead.\n\n`
  return text ? `${asComment(text)}\n\n${origin}` : origin
}
