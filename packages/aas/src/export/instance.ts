import { isSameJson } from '@samm/core/common/same-json.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type { Described, TextByLanguage } from '@samm/core/model/elements.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  EntityShape,
  Json,
  ObjectShape,
  ScalarShape,
  Shape,
} from '@samm/core/payload/shape.ts'
import {
  ANY_CONTENT,
  createCollection,
  createElement,
  createList,
  type Context,
} from './elements.ts'
import { IdShorts } from './id-shorts.ts'
import { MAX_LENGTH, type Content, type SubmodelElement } from './metamodel.ts'
import {
  entityIdOf,
  isFile,
  plainShapeOf,
  sourceOfField,
  sourceOfMembers,
  sourceOfSide,
  type ElementSource,
} from './sources.ts'
import { isMimeType, lexicalOf, valueTypeOf } from './values.ts'

type JsonObject = { readonly [key: string]: Json }

/** The keys and indexes that lead to a value in the payload. */
type Path = readonly string[]

/** The content of an element, or else what its value should have been. */
type Outcome = Content | { readonly expected: string }

/** The levels of a payload. Only a recursive model allows this many. */
const MAX_DEPTH = 200

const isObject = (value: Json): value is JsonObject => isRecord(value)

const pointerOf = (path: Path): string => `/${path.join('/')}`

function describeValue(value: Json): string {
  if (Array.isArray(value)) return 'an array'
  if (isObject(value)) return 'an object'
  return JSON.stringify(value)?.slice(0, 80)
}

function unknownKeysOf(data: JsonObject, { fields }: ObjectShape): string[] {
  const known = new Set(fields.map(({ key }) => key))
  return Object.keys(data).filter((key) => !known.has(key))
}

/** Of the Entities that extend an abstract one, that whose keys are nearest to the value's. */
function chooseVariant({ object, variants }: EntityShape, value: JsonObject): EntityObject {
  const countWrongKeys = (variant: EntityObject): number => {
    const required = variant.fields.filter(({ optional }) => !optional)
    const missing = required.filter(({ key }) => !Object.hasOwn(value, key))
    return missing.length + unknownKeysOf(value, variant).length
  }
  const [nearest = object] = variants.toSorted((a, b) => countWrongKeys(a) - countWrongKeys(b))
  return nearest
}

const isOutsideEnumeration = (value: Json, shape: Shape): boolean =>
  shape.kind === 'enum' && !shape.members.some(({ json }) => isSameJson(json, value))

/** Turns a payload into the elements of a submodel instance. */
export class InstanceBuilder {
  readonly #context: Context

  constructor(context: Context) {
    this.#context = context
  }

  buildFields(
    object: ObjectShape,
    data: JsonObject,
    parentId: string,
    path: Path,
    idShorts = new IdShorts(this.#context.sanitizer, object.fields),
  ): SubmodelElement[] {
    for (const key of unknownKeysOf(data, object)) {
      this.#warn([...path, key], 'is not in the model, and is left out', object.owner)
    }
    return object.fields.flatMap((field) => {
      const { key, property, optional } = field
      // An absent field claims its idShort too, so that the others get those of the template.
      const source = sourceOfField(field, parentId, idShorts.claim(key, property))
      const value = Object.hasOwn(data, key) ? data[key] : undefined
      const fieldPath = [...path, key]
      if (value !== undefined && value !== null) return this.#buildElement(source, value, fieldPath)
      if (!optional) this.#warn(fieldPath, 'is required, but has no value', property)
      return []
    })
  }

  /** One element, or none for a value of the wrong type. */
  #buildElement(source: ElementSource, value: Json, path: Path): SubmodelElement[] {
    const { property } = source.field
    const outcome = this.#buildContent(source, value, path)
    if ('expected' in outcome) {
      const data = { at: pointerOf(path), ...outcome, actual: describeValue(value) }
      this.#context.sanitizer.report('aas-data-unusable', data, property)
      return []
    }
    if (isOutsideEnumeration(value, source.shape)) {
      this.#warn(path, 'is none of the values of its Enumeration', property)
    }
    return [createElement(source, outcome, this.#context)]
  }

  #buildContent(source: ElementSource, value: Json, path: Path): Outcome {
    if (path.length > MAX_DEPTH) return { expected: `at most ${MAX_DEPTH} levels deep` }
    const shape = plainShapeOf(source.shape)
    const { property } = source.field
    if (shape.kind === 'scalar') return this.#buildProperty(shape, value, property)
    if (shape.kind === 'array') return this.#buildList(source, shape, value, path)
    if (!isObject(value)) return { expected: 'an object' }
    if (shape.kind === 'text') return this.#buildTexts(value, property)
    if (shape.kind === 'either') return this.#buildEither(source, shape, value, path)
    if (isFile(shape)) return this.#buildFile(value, path, property)
    return this.#buildEntity(source, shape, value, path)
  }

  #buildProperty(shape: ScalarShape, value: Json, owner: Described): Outcome {
    const { sanitizer } = this.#context
    const text = lexicalOf(value, shape)
    if (text === undefined) return { expected: `a ${shape.json} of the type ${shape.type}` }
    const legal =
      shape.type === 'anyURI'
        ? sanitizer.fitUri(text, 'value', owner)
        : sanitizer.fitText(text, 'value', owner)
    return { modelType: 'Property', valueType: valueTypeOf(shape.type), value: legal }
  }

  #buildList(source: ElementSource, shape: ArrayShape, value: Json, path: Path): Outcome {
    if (!Array.isArray(value)) return { expected: 'an array' }
    const member = sourceOfMembers(source, shape)
    const members = value.flatMap((item, index) =>
      this.#buildElement(member, item, [...path, String(index)]),
    )
    return createList(shape, member, members)
  }

  #buildTexts(value: JsonObject, owner: Described): Outcome {
    const allStrings = Object.values(value).every((text) => typeof text === 'string')
    if (!allStrings) return { expected: 'texts by language' }
    const { sanitizer } = this.#context
    const texts = sanitizer.fitTexts(value as TextByLanguage, 'value', owner, MAX_LENGTH.text)
    return { modelType: 'MultiLanguageProperty', value: texts }
  }

  #buildEither(source: ElementSource, shape: EitherShape, value: JsonObject, path: Path): Outcome {
    const [first, ...others] = Object.entries(value)
    const [side, inner = null] = first ?? []
    if (others.length || (side !== 'left' && side !== 'right')) {
      return { expected: 'either { "left": ... } or { "right": ... }' }
    }
    const sideSource = sourceOfSide(source, shape, side)
    return createCollection(this.#buildElement(sideSource, inner, [...path, side]))
  }

  #buildEntity(source: ElementSource, shape: EntityShape, value: JsonObject, path: Path): Content {
    const id = entityIdOf(shape.object, source)
    this.#context.concepts.add(id, shape.object.owner)
    return createCollection(this.buildFields(chooseVariant(shape, value), value, id, path))
  }

  #buildFile({ resource, mimeType }: JsonObject, path: Path, owner: Described): Outcome {
    if (typeof resource !== 'string' || typeof mimeType !== 'string') {
      return { expected: 'an object with the strings "resource" and "mimeType"' }
    }
    const { sanitizer, version } = this.#context
    const uri = sanitizer.fitUri(resource, 'resource', owner)
    if (uri.length > MAX_LENGTH.identifier) {
      return { expected: `a file with an address of at most ${MAX_LENGTH.identifier} characters` }
    }
    if (version === '3.0' && uri && !uri.startsWith('file:')) {
      const fault = 'is no file: URI, which the schemas of AAS 3.0 ask for and those of 3.1 do not'
      this.#warn([...path, 'resource'], fault, owner)
    }
    const contentType = this.#fitContentType(mimeType, [...path, 'mimeType'], owner)
    return { modelType: 'File', value: uri || undefined, contentType }
  }

  #fitContentType(text: string, path: Path, owner: Described): string {
    if (text.length <= MAX_LENGTH.contentType && isMimeType(text)) return text
    this.#warn(path, `is no MIME type that AAS allows, and becomes ${ANY_CONTENT}`, owner)
    return ANY_CONTENT
  }

  #warn(path: Path, fault: string, owner: Described): void {
    this.#context.sanitizer.report('aas-data-misfit', { at: pointerOf(path), fault }, owner)
  }
}
