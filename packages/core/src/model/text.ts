import { isBuiltIn } from '../vocabulary/namespaces.ts'
import type { ModelElement, TextByLanguage } from './elements.ts'
import { reachableFrom } from './visit.ts'

export interface ChosenText {
  readonly text: string
  /** The language that the text is in. It differs from the wanted one after a fallback. */
  readonly language: string
}

export const primaryOf = (language: string): string => language.toLowerCase().split('-')[0]!

/** The text in `language`. Falls back to another variant of that language, then to English, then to the first there is. */
export function chooseText(texts: TextByLanguage, language: string): ChosenText | undefined {
  const tags = Object.keys(texts)
  const find = (wanted: string): string | undefined =>
    tags.find((tag) => tag.toLowerCase() === wanted.toLowerCase()) ??
    tags.find((tag) => tag === primaryOf(wanted)) ??
    tags.find((tag) => primaryOf(tag) === primaryOf(wanted))
  const tag = find(language) ?? find('en') ?? tags[0]
  return tag === undefined ? undefined : { text: texts[tag]!, language: tag }
}

export const textIn = (texts: TextByLanguage, language: string): string | undefined =>
  chooseText(texts, language)?.text

/** The languages of the names and descriptions that `root` reaches: English first, the others sorted. Never empty. */
export function languagesOf(root: ModelElement): string[] {
  const own = reachableFrom(root).filter(({ urn }) => !urn || !isBuiltIn(urn))
  const tags = [
    ...new Set(
      own.flatMap(({ preferredName, description }) => [
        ...Object.keys(preferredName),
        ...Object.keys(description),
      ]),
    ),
  ].sort()
  return tags.length && !tags.includes('en') ? tags : ['en', ...tags.filter((tag) => tag !== 'en')]
}
