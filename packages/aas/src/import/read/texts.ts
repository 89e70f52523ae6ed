import type { TextByLanguage } from '@samm/core/model/elements.ts'
import { wellFormedTag } from '../../language.ts'
import { quoted, type Findings } from '../findings.ts'
import { listOf, recordOf, stringOf, wordOf } from './raw.ts'

/** As in `de-CH` and `zh-Hans`. Two spellings of one tag would be two texts in one language. */
const inUsualCase = (tag: string): string =>
  tag
    .toLowerCase()
    .replace(/(?<=^[a-z]+-)[a-z](?=[a-z]{3}\b)|(?<=^[a-z]+(-[a-z]{4})?-)[a-z]{2}\b/g, (letters) =>
      letters.toUpperCase(),
    )

function languageOf(given: string, at: string, findings: Findings): string {
  const tag = wellFormedTag(given.replace(/[^a-z0-9]+/gi, '-').replace(/^-/, ''))
  const language = given ? inUsualCase(tag) : 'en'
  if (language.toLowerCase() !== given.toLowerCase())
    findings.broken(
      `The language ${quoted(given)} is no BCP 47 tag, and is read as "${language}"`,
      at,
    )
  return language
}

/** The texts that are not empty, in the order of the file. */
export function langStringsOf(
  value: unknown,
  at: string,
  findings: Findings,
): { language: string; text: string }[] {
  return listOf(value).flatMap((each) => {
    const { language, text = each } = recordOf(each)
    return wordOf(text)
      ? [{ language: languageOf(wordOf(language), at, findings), text: stringOf(text) }]
      : []
  })
}

/** SAMM has one text for each language. Published templates continue a long text in a second one, so these are joined. */
function textsOf(
  value: unknown,
  separator: string,
  at: string,
  findings: Findings,
): TextByLanguage {
  const texts = new Map<string, string>()
  for (const { language, text } of langStringsOf(value, at, findings)) {
    const earlier = texts.get(language)
    if (earlier === text) continue
    if (earlier) findings.broken('Two texts have the same language, and are joined', at)
    texts.set(language, earlier ? earlier + separator + text : text)
  }
  return Object.fromEntries(texts)
}

export const namesOf = (value: unknown, at: string, findings: Findings): TextByLanguage =>
  textsOf(value, ' / ', at, findings)

export const descriptionsOf = (value: unknown, at: string, findings: Findings): TextByLanguage =>
  textsOf(value, '\n', at, findings)
