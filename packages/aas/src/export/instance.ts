import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type { Described, TextByLanguage } from '@samm/core/model/elements.ts'
import type {
  EntityObject,
  EntityShape,
  Json,
  ObjectShape,
  ScalarShape,
} from '@samm/core/payload/shape.ts'
import { ANY_CONTENT, collectionOf, elementOf, listOf, type Context } from './elements.ts'
import { LONGEST } from './mender.ts'
import type { Content, SubmodelElement } from './metamodel.ts'
import {
  entityIdOf,
  fieldSlot,
  isFile,
  memberSlot,
  plainShapeOf,
  sideSlot,
  type Slot,
} from './slots.ts'
import { aasTypeOf, isMimeType, lexicalOf } from './values.ts'

type JsonObject = { readonly [key: string]: Json }

/** The levels of a payload. Only a recursive model allows this many. */
const DEEPEST = 200

const isObject = (value: Json): value is JsonObject => isRecord(value)

/** Of the Entities that extend an abstract one, that whose keys are nearest to those of the value. */
function variantFor({ object, variants }: EntityShape, value: JsonObject): EntityObject {
  const misfits = ({ fields }: EntityObject): number =>
    Object.keys(value).filter((key) => !fields.some((field) => field.key === key)).length +
    fields.filter(({ key, optional }) => !optional && !Object.hasOwn(value, key)).length
  return variants.toSorted((a, b) => misfits(a) - misfits(b))[0] ?? object
}

/** Turns a payload into the elements of a submodel instance. `at` is the path of a value in the payload. */
export class Instance {
  readonly #context: Context

  constructor(context: Context) {
    this.#context = context
  }

  fields(
    { owner, fields }: ObjectShape,
    data: JsonObject,
    parentId: string,
    at: readonly string[] = [],
    idShortOf = this.#context.mender.idShorts(fields.map(({ key }) => key)),
  ): SubmodelElement[] {
    for (const key of Object.keys(data)) {
      if (!fields.some((field) => field.key === key))
        this.#warn([...at, key], 'is not in the model, and is left out', owner)
    }
    return fields.flatMap((field) => {
      const { key, property, optional } = field
      // An absent field takes its idShort too, so that the others have the same one as in the template.
      const slot = fieldSlot(field, parentId, idShortOf(key, property))
      const value = Object.hasOwn(data, key) ? data[key] : undefined
      if (value !== undefined && value !== null) return this.#element(slot, value, [...at, key])
      if (!optional) this.#warn([...at, key], 'is required, but has no value', property)
      return []
    })
  }

  #element(slot: Slot, value: Json, at: readonly string[]): SubmodelElement[] {
    const { shape, field } = slot
    const content =
      at.length > DEEPEST ? `at most ${DEEPEST} levels deep` : this.#content(slot, value, at)
    if (typeof content === 'string') {
      const actual =
        typeof value === 'object' && value
          ? Array.isArray(value)
            ? 'an array'
            : 'an object'
          : JSON.stringify(value)?.slice(0, 80)
      this.#context.mender.report(
        'aas-data-unusable',
        { at: `/${at.join('/')}`, expected: content, actual },
        field.property,
      )
      return []
    }
    if (
      shape.kind === 'enum' &&
      !shape.members.some(({ json }) => isDeepStrictEqual(json, value))
    ) {
      this.#warn(at, 'is none of the values of its Enumeration', field.property)
    }
    return [elementOf(slot, content, this.#context)]
  }

  /** The content, or what the value should have been. */
  #content(slot: Slot, value: Json, at: readonly string[]): Content | string {
    const shape = plainShapeOf(slot.shape)
    const { property } = slot.field
    if (shape.kind === 'scalar') return this.#scalar(shape, value, property)
    if (shape.kind === 'array') {
      if (!Array.isArray(value)) return 'an array'
      const member = memberSlot(slot, shape)
      return listOf(
        shape,
        member,
        value.flatMap((item, index) => this.#element(member, item, [...at, String(index)])),
      )
    }
    if (!isObject(value)) return 'an object'
    if (shape.kind === 'text') {
      if (Object.values(value).some((text) => typeof text !== 'string')) return 'texts by language'
      return {
        modelType: 'MultiLanguageProperty',
        value: this.#context.mender.texts(value as TextByLanguage, 'value', property, LONGEST.text),
      }
    }
    if (shape.kind === 'either') {
      const side = Object.keys(value).join()
      if (side !== 'left' && side !== 'right') return 'either { "left": ... } or { "right": ... }'
      return collectionOf(this.#element(sideSlot(slot, shape, side), value[side]!, [...at, side]))
    }
    if (isFile(shape)) return this.#file(value, at, property)
    const variant = variantFor(shape, value)
    this.#context.concepts.add(entityIdOf(shape.object, slot), shape.object.owner)
    return collectionOf(this.fields(variant, value, entityIdOf(shape.object, slot), at))
  }

  #scalar(shape: ScalarShape, value: Json, owner: Described): Content | string {
    const { mender } = this.#context
    const text = lexicalOf(value, shape)
    if (text === undefined) return `a ${shape.json} of the type ${shape.type}`
    const mended =
      shape.type === 'anyURI' ? mender.uri(text, 'value', owner) : mender.text(text, 'value', owner)
    return { modelType: 'Property', valueType: `xs:${aasTypeOf(shape.type)}`, value: mended }
  }

  #file(
    { resource, mimeType }: JsonObject,
    at: readonly string[],
    owner: Described,
  ): Content | string {
    if (typeof resource !== 'string' || typeof mimeType !== 'string')
      return 'an object with the strings "resource" and "mimeType"'
    const value = this.#context.mender.uri(resource, 'resource', owner)
    if (value.length > LONGEST.identifier)
      return `a file with an address of at most ${LONGEST.identifier} characters`
    if (this.#context.version === '3.0' && value && !value.startsWith('file:')) {
      this.#warn(
        [...at, 'resource'],
        'is no file: URI, which the schemas of AAS 3.0 ask for and those of 3.1 do not',
        owner,
      )
    }
    const known = isMimeType(mimeType) && mimeType.length <= LONGEST.contentType
    if (!known)
      this.#warn(
        [...at, 'mimeType'],
        `is no MIME type that AAS allows, and becomes ${ANY_CONTENT}`,
        owner,
      )
    return {
      modelType: 'File',
      value: value || undefined,
      contentType: known ? mimeType : ANY_CONTENT,
    }
  }

  #warn(at: readonly string[], fault: string, owner: Described): void {
    this.#context.mender.report('aas-data-misfit', { at: `/${at.join('/')}`, fault }, owner)
  }
}
