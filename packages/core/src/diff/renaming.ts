import { migrateIri } from '../migrate/terms.ts'
import type { TextByLanguage } from '../model/elements.ts'
import type { Field } from '../payload/shape.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { matchBy, type Matcher } from './pairing.ts'

const cluesIn = (texts: TextByLanguage): string[] =>
  Object.entries(texts)
    .filter(([, text]) => text !== '')
    .map(([language, text]) => `${language} ${text}`)

const sameName = matchBy<Field>(({ property }) => [property.name])

// The specification suggests this link from a renamed Property to its predecessor.
const linkedBySee: Matcher<Field> = {
  cluesOfOld: ({ property }) => (property.urn ? [property.urn] : []),
  cluesOfNew: ({ property }) => property.see.map((link) => migrateIri(link)),
}

const sameKeyButForCase = matchBy<Field>(({ key }) => [key.toLowerCase()])
const sameDescription = matchBy<Field>(({ property }) => cluesIn(property.description))
const samePreferredName = matchBy<Field>(({ property }) => cluesIn(property.preferredName))

const sameOwnCharacteristic = matchBy<Field>(({ shape: { base } }) =>
  base?.urn && !isBuiltIn(base.urn) ? [base.name] : [],
)

/** Reasons to take a new key for an old one under another name, the surest first. */
export const RENAMING_MATCHERS = [
  sameName,
  linkedBySee,
  sameKeyButForCase,
  sameDescription,
  samePreferredName,
  sameOwnCharacteristic,
]
