import { SCALARS } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { breaches, fitsLanguage } from './breaches.ts'
import { canonicalJson, hasRepeats } from './canonical.ts'
import type {
  ArrayShape,
  EitherShape,
  EnumShape,
  Json,
  ObjectShape,
  ScalarShape,
  Shape,
  TextShape,
} from './shape.ts'
import { choicesOf } from './variants.ts'

type JsonObject = Readonly<Record<string, Json>>

const isObject = (json: Json): json is JsonObject =>
  typeof json === 'object' && json !== null && !Array.isArray(json)

/** Whether a value from the model, such as an example, is one of a shape. */
export function fits(json: Json, shape: Shape): boolean {
  switch (shape.kind) {
    case 'scalar':
      return fitsScalar(json, shape)
    case 'text':
      return isObject(json) && fitsTexts(json, shape)
    case 'array':
      return Array.isArray(json) && fitsArray(json, shape)
    case 'either':
      return isObject(json) && fitsEither(json, shape)
    case 'enum':
      return isMember(json, shape)
    case 'entity':
      return isObject(json) && choicesOf(shape).some((object) => fitsObject(json, object))
  }
}

function fitsScalar(json: Json, { type, json: jsonType, facets }: ScalarShape): boolean {
  if (typeof json !== jsonType) return false
  if (typeof json === 'string')
    return isLexicalForm(json, type) && !breaches(json, type, facets).length
  if (typeof json === 'number')
    return isNumberOf(json, type) && !breaches(json, type, facets).length
  return true
}

function isNumberOf(value: number, type: ScalarShape['type']): boolean {
  const { whole, min = -Infinity, max = Infinity } = SCALARS[type]
  if (whole ? !Number.isInteger(value) : !Number.isFinite(value)) return false
  return value >= Number(min) && value <= Number(max)
}

function fitsTexts(texts: JsonObject, { facets }: TextShape): boolean {
  return Object.entries(texts).every(([tag, text]) => {
    if (typeof text !== 'string' || !fitsLanguage(tag, facets)) return false
    return !breaches(text, 'langString', facets).length
  })
}

function fitsArray(members: readonly Json[], shape: ArrayShape): boolean {
  const { items, unique, minItems = 0, maxItems = Infinity } = shape
  if (members.length < minItems || members.length > maxItems) return false
  if (unique && hasRepeats(members)) return false
  return members.every((member) => fits(member, items))
}

function fitsEither(json: JsonObject, shape: EitherShape): boolean {
  const [entry, ...others] = Object.entries(json)
  if (!entry || others.length) return false
  const [side, value] = entry
  return (side === 'left' || side === 'right') && fits(value, shape[side])
}

const memberTexts = new WeakMap<EnumShape, Set<string>>()

function isMember(json: Json, shape: EnumShape): boolean {
  const texts =
    memberTexts.get(shape) ?? new Set(shape.members.map((member) => canonicalJson(member.json)))
  memberTexts.set(shape, texts)
  return texts.has(canonicalJson(json))
}

function fitsObject(json: JsonObject, { fields }: ObjectShape): boolean {
  return fields.every(({ key, optional, shape }) => {
    const value = Object.hasOwn(json, key) ? json[key] : undefined
    return value === undefined ? optional : fits(value, shape)
  })
}
