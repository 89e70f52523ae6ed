import { isSameJson } from '../common/same-json.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { breaches, fitsLanguage } from './facets.ts'
import type { Json, ObjectShape, ScalarShape, Shape } from './shape.ts'

type JsonObject = Readonly<Record<string, Json>>

const isObject = (json: Json): json is JsonObject =>
  typeof json === 'object' && json !== null && !Array.isArray(json)

/** Whether a value from the model, such as an example, is one of a shape. */
export function fits(json: Json, shape: Shape): boolean {
  switch (shape.kind) {
    case 'scalar':
      return (
        isOfType(json, shape) &&
        (typeof json === 'boolean' ||
          !breaches(json as string | number, shape.type, shape.facets).length)
      )
    case 'text':
      return (
        isObject(json) &&
        Object.entries(json).every(
          ([tag, text]) =>
            typeof text === 'string' &&
            fitsLanguage(tag, shape.facets) &&
            !breaches(text, 'langString', shape.facets).length,
        )
      )
    case 'array':
      return (
        Array.isArray(json) &&
        json.length >= (shape.minItems ?? 0) &&
        json.length <= (shape.maxItems ?? Infinity) &&
        json.every((member: Json) => fits(member, shape.items)) &&
        (!shape.unique ||
          new Set(json.map((member) => JSON.stringify(member))).size === json.length)
      )
    case 'either':
      return (
        isObject(json) &&
        Object.keys(json).length === 1 &&
        ('left' in json
          ? fits(json.left!, shape.left)
          : 'right' in json && fits(json.right!, shape.right))
      )
    case 'enum':
      return shape.members.some((member) => isSameJson(member.json, json))
    case 'entity':
      return (
        isObject(json) &&
        (shape.variants.length ? shape.variants : [shape.object]).some((object) =>
          fitsObject(json, object),
        )
      )
  }
}

const fitsObject = (json: JsonObject, { fields }: ObjectShape): boolean =>
  fields.every(({ key, optional, shape }) =>
    Object.hasOwn(json, key) ? fits(json[key]!, shape) : optional,
  )

function isOfType(json: Json, { type, json: jsonType }: ScalarShape): boolean {
  if (typeof json !== jsonType) return false
  if (typeof json === 'string') return isLexicalForm(json, type)
  if (typeof json !== 'number') return true
  const { whole, min = -Infinity, max = Infinity } = SCALARS[type]
  return (
    Number.isFinite(json) &&
    (!whole || Number.isInteger(json)) &&
    json >= Number(min) &&
    json <= Number(max)
  )
}
