import type { Texts } from './elements.ts'

const primaryOf = (language: string): string | undefined => language.split('-')[0]

/**
 * Picks from a name, a description or a multi-language value. Falls back to another variant of
 * `language`, then to English, then to the first text there is.
 */
export function textIn(texts: Partial<Texts>, language: string): string | undefined {
  const entries = Object.entries(texts).map(([tag, text]) => ({ tag: tag.toLowerCase(), text }))
  for (const wanted of [language.toLowerCase(), 'en']) {
    const found =
      entries.find(({ tag }) => tag === wanted) ??
      entries.find(({ tag }) => tag === primaryOf(wanted)) ??
      entries.find(({ tag }) => primaryOf(tag) === primaryOf(wanted))
    if (found) return found.text
  }
  return entries[0]?.text
}
