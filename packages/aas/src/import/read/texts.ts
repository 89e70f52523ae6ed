import type { TextByLanguage } from '@samm/core/model/elements.ts'
import { wellFormedTag } from '../../language.ts'
import { quote, type Findings } from '../findings.ts'
import { listOf, recordOf, stringOf, trimmedOf } from './raw.ts'

const START_OF_SCRIPT = /(?<=^[a-z]+-)[a-z](?=[a-z]{3}\b)/
const REGION = /(?<=^[a-z]+(-[a-z]{4})?-)[a-z]{2}\b/

const toUpperCase = (letters: string): string => letters.toUpperCase()

/** As in `de-CH` and `zh-Hans`. Two spellings of one tag would be two texts in one language. */
const toUsualCase = (tag: string): string =>
  tag.toLowerCase().replace(REGION, toUpperCase).replace(START_OF_SCRIPT, toUpperCase)

function readLanguage(given: string, at: string, findings: Findings): string {
  const withHyphens = given.replace(/[^a-z0-9]+/gi, '-').replace(/^-/, '')
  const language = given ? toUsualCase(wellFormedTag(withHyphens)) : 'en'
  if (language.toLowerCase() !== given.toLowerCase()) {
    findings.addInvalid(
      `The language ${quote(given)} is no BCP 47 tag, and is read as "${language}"`,
      at,
    )
  }
  return language
}

/** The texts that are not empty, in the order of the file. */
export function readLangStrings(
  value: unknown,
  at: string,
  findings: Findings,
): { language: string; text: string }[] {
  return listOf(value).flatMap((each) => {
    const { language, text = each } = recordOf(each)
    if (!trimmedOf(text)) return []
    return { language: readLanguage(trimmedOf(language), at, findings), text: stringOf(text) }
  })
}

/**
 * SAMM has one text for each language. Published templates continue a long text in a second one, so
 * these are joined.
 */
function readTexts(
  value: unknown,
  separator: string,
  at: string,
  findings: Findings,
): TextByLanguage {
  const texts = new Map<string, string>()
  for (const { language, text } of readLangStrings(value, at, findings)) {
    const earlier = texts.get(language)
    if (earlier === text) continue
    if (earlier) findings.addInvalid('Two texts have the same language, and are joined', at)
    texts.set(language, earlier ? earlier + separator + text : text)
  }
  return Object.fromEntries(texts)
}

export const readNames = (value: unknown, at: string, findings: Findings): TextByLanguage =>
  readTexts(value, ' / ', at, findings)

export const readDescriptions = (value: unknown, at: string, findings: Findings): TextByLanguage =>
  readTexts(value, '\n', at, findings)

/** The words alone, with a space at each end, so that one text can be sought in another. */
const toWords = (text: string): string => ` ${text.toLowerCase()} `.replace(/[\s\p{P}]+/gu, ' ')

function appendNote(definition: string | undefined, note: string): string {
  if (!definition || toWords(note).includes(toWords(definition))) return note
  if (toWords(definition).includes(toWords(note))) return definition
  return `${definition}\n\n${note}`
}

/** For each language, the definition and then the note, unless one of them repeats the other. */
export function appendNotes(definitions: TextByLanguage, notes: TextByLanguage): TextByLanguage {
  const joined = new Map(Object.entries(definitions))
  for (const [language, note] of Object.entries(notes)) {
    joined.set(language, appendNote(joined.get(language), note))
  }
  return Object.fromEntries(joined)
}
