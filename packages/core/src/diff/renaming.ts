import { migrateIri } from '../migrate/terms.ts'
import type { TextByLanguage } from '../model/elements.ts'
import type { Field } from '../payload/shape.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import type { Sign } from './pairing.ts'

const shareText = (one: TextByLanguage, other: TextByLanguage): boolean =>
  Object.entries(one).some(([language, text]) => text !== '' && other[language] === text)

const ownCharacteristicOf = ({ shape: { base } }: Field): string | undefined =>
  base?.urn && !isBuiltIn(base.urn) ? base.name : undefined

const sameName: Sign<Field> = (before, after) => before.property.name === after.property.name
// The specification suggests this link from a renamed Property to its predecessor.
const linked: Sign<Field> = (before, after) =>
  after.property.see.some((link) => migrateIri(link) === before.property.urn)
const sameButForCase: Sign<Field> = (before, after) =>
  before.key.toLowerCase() === after.key.toLowerCase()
const sameDescription: Sign<Field> = (before, after) =>
  shareText(before.property.description, after.property.description)
const samePreferredName: Sign<Field> = (before, after) =>
  shareText(before.property.preferredName, after.property.preferredName)
const sameCharacteristic: Sign<Field> = (before, after) =>
  ownCharacteristicOf(after) !== undefined &&
  ownCharacteristicOf(before) === ownCharacteristicOf(after)

/** Signs that a new key is an old one under another name, the surest first. */
export const SIGNS_OF_RENAMING = [
  sameName,
  linked,
  sameButForCase,
  sameDescription,
  samePreferredName,
  sameCharacteristic,
]
