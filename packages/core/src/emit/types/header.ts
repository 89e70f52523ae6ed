import type { Aspect } from '../../model/elements.ts'
import { commentText } from './docs.ts'

// `.getValue()` is how a template for ESMF spells it.
const CURRENT_YEAR = /\$currentYear(\.getValue\(\))?/g
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g

function asComment(text: string): string {
  if (!text.replace(COMMENT, '').trim()) return text
  return `/*\n${commentText(text)
    .split('\n')
    .map((line) => ` * ${line}`.trimEnd())
    .join('\n')}\n */`
}

/** The user's `fileHeader`, and a line that says where the file came from. */
export function headerOf(aspect: Aspect, fileHeader = ''): string {
  const text = fileHeader
    .replace(/\r\n?/g, '\n')
    .replace(CURRENT_YEAR, () => String(new Date().getFullYear()))
    .trim()
  return `${text && `${asComment(text)}\n\n`}// Generated from ${aspect.urn}. Edit the model instead.\n\n`
}
