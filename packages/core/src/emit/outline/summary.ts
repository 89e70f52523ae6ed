import type { Described, TextByLanguage } from '../../model/elements.ts'
import { chooseText, primaryOf, type ChosenText } from '../../model/text.ts'

export interface ShownText extends ChosenText {
  /** The text is missing in the wanted language. Another variant of that language does not count as a fallback. */
  readonly fallback: boolean
}

export function shownText(texts: TextByLanguage, language: string): ShownText | undefined {
  const chosen = chooseText(texts, language)
  return chosen?.text.trim()
    ? { ...chosen, fallback: primaryOf(chosen.language) !== primaryOf(language) }
    : undefined
}

/** `text` on one line of at most `length` characters, cut at a space where there is one near the end. */
export function shortened(text: string, length: number): string {
  const line = text.trim().replace(/\s+/g, ' ')
  if (line.length <= length) return line
  return `${line.slice(0, length - 1).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`
}

const SUMMARY_LENGTH = 200

/** The opening of a description as plain text: whole sentences of its first paragraph, without the commonest marks of Markdown. */
export function summaryOf(description: TextByLanguage, language: string): ShownText | undefined {
  const shown = shownText(description, language)
  if (!shown) return undefined
  const [opening = ''] = shown.text
    .trim()
    .slice(0, 4 * SUMMARY_LENGTH)
    .split(/\n[ \t\r]*(?:\n|>)/)
  const plain = opening
    .replace(/^[>#]+ /, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/(\*\*|`)(.+?)\1/g, '$2')
  const text = shortened(plain, SUMMARY_LENGTH)
  const sentences = text.endsWith('…')
    ? /^.{30,}\p{Ll}{3}[.!?](?= \p{Lu})/u.exec(text)?.[0]
    : undefined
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
