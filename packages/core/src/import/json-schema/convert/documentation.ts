import type { TextByLanguage } from '../../../model/elements.ts'
import type { Documentation } from '../../definitions.ts'
import type { Schema } from '../read/schema.ts'

/** JSON Schema does not say in which language its texts are. */
const inEnglish = (text: string | undefined): TextByLanguage => (text ? { en: text } : {})

function readText(schema: Schema, keyword: string): TextByLanguage {
  const texts = schema.take(keyword).map(({ text }) => text?.trim())
  return inEnglish(texts.find(Boolean))
}

/** The outermost `title` and `description`. */
export const documentationOf = (schema: Schema): Documentation => ({
  preferredName: readText(schema, 'title'),
  description: readText(schema, 'description'),
  see: [],
})

/** `maxSpeed` and `max_speed` give `max speed`. Acronyms stay. */
function toWords(name: string): string {
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_-]+/gu, ' ')
  return spaced.replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase()).trim()
}

/** Without a title, the preferred name is the name in words. */
export function withPreferredName(documentation: Documentation, name: string): Documentation {
  const preferredName = { ...inEnglish(toWords(name)), ...documentation.preferredName }
  return { ...documentation, preferredName }
}
