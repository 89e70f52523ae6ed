import { fitsFloat } from '@samm/runtime/validation/numbers.ts'
import { isFloatingPoint, SCALARS } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { breaches, fitsLanguage } from './breaches.ts'
import { canonicalJson, hasRepeats } from './canonical.ts'
import { isJsonObject, toPlainJson, type ExactJson, type ExactJsonObject } from './exact-json.ts'
import { ExactNumber, fitsDigits, isWholeNumber } from './exact-number.ts'
import { isWithinLimits, limitsOf } from './limits.ts'
import type {
  ArrayShape,
  EitherShape,
  EnumShape,
  ObjectShape,
  ScalarShape,
  Shape,
  TextShape,
} from './shape.ts'
import { choicesOf } from './variants.ts'

/** Whether a value from the model, such as an example, is one of a shape. */
export function fits(json: ExactJson, shape: Shape): boolean {
  switch (shape.kind) {
    case 'scalar':
      return fitsScalar(json, shape)
    case 'text':
      return isJsonObject(json) && fitsTexts(json, shape)
    case 'array':
      return Array.isArray(json) && fitsArray(json, shape)
    case 'either':
      return isJsonObject(json) && fitsEither(json, shape)
    case 'enum':
      return isMember(json, shape)
    case 'entity':
      return isJsonObject(json) && choicesOf(shape).some((object) => fitsObject(json, object))
  }
}

function fitsScalar(json: ExactJson, shape: ScalarShape): boolean {
  const { type, json: jsonType, facets } = shape
  if (json instanceof ExactNumber) return jsonType === 'number' && fitsExactly(json, shape)
  if (typeof json !== jsonType) return false
  if (typeof json === 'string')
    return isLexicalForm(json, type) && !breaches(json, type, facets).length
  if (typeof json === 'number')
    return isNumberOf(json, type) && !breaches(json, type, facets).length
  return true
}

function fitsExactly(value: ExactNumber, shape: ScalarShape): boolean {
  if (isFloatingPoint(shape.type)) return fitsScalar(Number(value), shape)
  if (SCALARS[shape.type].whole && !isWholeNumber(value)) return false
  const { fixedPoint } = shape.facets
  if (fixedPoint && !fitsDigits(value, fixedPoint.integer, fixedPoint.scale)) return false
  return isWithinLimits(value, limitsOf(shape))
}

/** A plain number may be a rounded one, so it is held to the rounded limits. */
function isNumberOf(value: number, type: ScalarShape['type']): boolean {
  const { whole, min = -Infinity, max = Infinity } = SCALARS[type]
  if (whole ? !Number.isInteger(value) : !Number.isFinite(value)) return false
  if (type === 'float') return fitsFloat(value)
  return value >= Number(min) && value <= Number(max)
}

function fitsTexts(texts: ExactJsonObject, { facets }: TextShape): boolean {
  return Object.entries(texts).every(([tag, text]) => {
    if (typeof text !== 'string' || !fitsLanguage(tag, facets)) return false
    return !breaches(text, 'langString', facets).length
  })
}

function fitsArray(members: readonly ExactJson[], shape: ArrayShape): boolean {
  const { items, unique, minItems = 0, maxItems = Infinity } = shape
  if (members.length < minItems || members.length > maxItems) return false
  if (unique && hasRepeats(members)) return false
  return members.every((member) => fits(member, items))
}

function fitsEither(json: ExactJsonObject, shape: EitherShape): boolean {
  const [entry, ...others] = Object.entries(json)
  if (!entry || others.length) return false
  const [side, value] = entry
  return (side === 'left' || side === 'right') && fits(value, shape[side])
}

const memberTexts = new WeakMap<EnumShape, Set<string>>()

function isMember(json: ExactJson, shape: EnumShape): boolean {
  const texts =
    memberTexts.get(shape) ?? new Set(shape.members.map((member) => canonicalJson(member.json)))
  memberTexts.set(shape, texts)
  return texts.has(canonicalJson(toPlainJson(json)))
}

function fitsObject(json: ExactJsonObject, { fields }: ObjectShape): boolean {
  return fields.every(({ key, optional, shape }) => {
    const value = Object.hasOwn(json, key) ? json[key] : undefined
    return value === undefined ? optional : fits(value, shape)
  })
}
