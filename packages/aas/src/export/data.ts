// Looking at the payload of an instance, which nothing has checked yet.

import {
  isJsonObject,
  printExactly,
  type ExactJson,
  type ExactJsonObject,
} from '@samm/core/payload/exact-json.ts'
import type { EntityObject, EntityShape, EnumShape, ObjectShape } from '@samm/core/payload/shape.ts'
import { exactJsonOf } from '@samm/core/payload/value.ts'

/** The keys and indexes that lead to a value in the payload. */
export type Path = readonly string[]

export const pointerOf = (path: Path): string => `/${path.join('/')}`

export function describeData(value: ExactJson): string {
  if (Array.isArray(value)) return 'an array'
  if (isJsonObject(value)) return 'an object'
  return (typeof value === 'string' ? JSON.stringify(value) : String(value)).slice(0, 80)
}

export function unknownKeysOf(data: ExactJsonObject, { fields }: ObjectShape): string[] {
  const known = new Set(fields.map(({ key }) => key))
  return Object.keys(data).filter((key) => !known.has(key))
}

/** Of the Entities that extend an abstract one, that whose keys are nearest to the value's. */
export function chooseVariant(shape: EntityShape, value: ExactJsonObject): EntityObject {
  let nearest = { variant: shape.object, wrongKeys: Infinity }
  for (const variant of shape.variants) {
    const required = variant.fields.filter(({ optional }) => !optional)
    const missing = required.filter(({ key }) => !Object.hasOwn(value, key))
    const wrongKeys = missing.length + unknownKeysOf(value, variant).length
    if (wrongKeys < nearest.wrongKeys) nearest = { variant, wrongKeys }
  }
  return nearest.variant
}

function sortKeys(_key: string, value: unknown): unknown {
  if (!isJsonObject(value)) return value
  const keys = Object.keys(value).sort()
  return Object.fromEntries(keys.map((key) => [key, value[key]]))
}

/** Equal values give equal texts. */
const toCanonicalText = (value: ExactJson): string =>
  printExactly(value, (plain) => JSON.stringify(plain, sortKeys))

const memberTexts = new WeakMap<EnumShape, ReadonlySet<string>>()

export function isMember(value: ExactJson, shape: EnumShape): boolean {
  let texts = memberTexts.get(shape)
  if (!texts) {
    const values = shape.members.map((member) => exactJsonOf(member.value))
    texts = new Set(values.map(toCanonicalText))
    memberTexts.set(shape, texts)
  }
  return texts.has(toCanonicalText(value))
}
