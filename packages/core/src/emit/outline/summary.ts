import type { Described, TextByLanguage } from '../../model/elements.ts'
import { chooseText, primaryOf, type ChosenText } from '../../model/text.ts'

export interface ShownText extends ChosenText {
  /**
   * The text is missing in the wanted language. Another variant of that language does not count as
   * a fallback.
   */
  readonly fallback: boolean
}

export function shownText(texts: TextByLanguage, language: string): ShownText | undefined {
  const chosen = chooseText(texts, language)
  if (!chosen?.text.trim()) return undefined
  return { ...chosen, fallback: primaryOf(chosen.language) !== primaryOf(language) }
}

/**
 * `text` on one line of at most `length` characters, cut at a space where there is one near the
 * end.
 */
export function shorten(text: string, length: number): string {
  const line = text.trim().replace(/\s+/g, ' ')
  if (line.length <= length) return line
  return `${line.slice(0, length - 1).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`
}

const SUMMARY_LENGTH = 200

/** A blank line or a block quote ends it. */
function firstParagraphOf(markdown: string): string {
  const start = markdown.trim().slice(0, 4 * SUMMARY_LENGTH)
  const [paragraph = ''] = start.split(/\n[ \t\r]*(?:\n|>)/)
  return paragraph
}

const QUOTE_OR_HEADING = /^[>#]+ /
const LINK_OR_IMAGE = /!?\[([^\]]*)\]\([^)]*\)/g
const BOLD_OR_CODE = /(\*\*|`)(.+?)\1/g

const stripMarkdown = (markdown: string): string =>
  markdown.replace(QUOTE_OR_HEADING, '').replace(LINK_OR_IMAGE, '$1').replace(BOLD_OR_CODE, '$2')

/** Three small letters before the full stop rule out most abbreviations. */
const WHOLE_SENTENCES = /^.{30,}\p{Ll}{3}[.!?](?= \p{Lu})/u

/**
 * The opening of a description as plain text: whole sentences of its first paragraph, without the
 * commonest marks of Markdown.
 */
export function summaryOf(description: TextByLanguage, language: string): ShownText | undefined {
  const shown = shownText(description, language)
  if (!shown) return undefined
  const text = shorten(stripMarkdown(firstParagraphOf(shown.text)), SUMMARY_LENGTH)
  const sentences = text.endsWith('…') ? WHOLE_SENTENCES.exec(text)?.[0] : undefined
  return { ...shown, text: sentences ?? text }
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '')

/** The preferred name, unless it only spells the name in another way. */
export function subtitleOf(
  { name, preferredName }: Described,
  language: string,
): ShownText | undefined {
  const shown = shownText(preferredName, language)
  return shown && lettersOf(shown.text) !== lettersOf(name) ? shown : undefined
}
