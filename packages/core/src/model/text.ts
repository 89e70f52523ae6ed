import { isBuiltIn } from '../vocabulary/namespaces.ts'
import type { ModelElement, TextByLanguage } from './elements.ts'
import { reachableFrom } from './visit.ts'

export interface ChosenText {
  readonly text: string
  /** The language that the text is in. It differs from the wanted one after a fallback. */
  readonly language: string
}

/** `de`, for `de-AT`. */
export const primaryOf = (language: string): string => language.toLowerCase().replace(/-.*/s, '')

/**
 * The text in `language`. Falls back to another variant of that language, then to English, then to
 * the first there is.
 */
export function chooseText(texts: TextByLanguage, language: string): ChosenText | undefined {
  const entries = Object.entries(texts)
  const find = (wanted: string): [string, string] | undefined =>
    entries.find(([tag]) => tag.toLowerCase() === wanted.toLowerCase()) ??
    entries.find(([tag]) => tag === primaryOf(wanted)) ??
    entries.find(([tag]) => primaryOf(tag) === primaryOf(wanted))
  const chosen = find(language) ?? find('en') ?? entries[0]
  if (!chosen) return undefined
  const [tag, text] = chosen
  return { text, language: tag }
}

/** The text in `language`, or else in another variant of it, in English, or in any language. */
export const textIn = (texts: TextByLanguage, language: string): string | undefined =>
  chooseText(texts, language)?.text

/**
 * The languages of the names and descriptions that `root` reaches: English first, the others
 * sorted. Never empty.
 */
export function languagesOf(root: ModelElement): string[] {
  const tags = new Set<string>()
  for (const { urn, preferredName, description } of reachableFrom(root)) {
    if (urn && isBuiltIn(urn)) continue
    for (const tag of Object.keys({ ...preferredName, ...description })) tags.add(tag)
  }
  const hasEnglish = tags.delete('en')
  const others = [...tags].sort()
  return hasEnglish || !others.length ? ['en', ...others] : others
}
