import type { Described } from '@samm/core/model/elements.ts'
import {
  isJsonObject,
  type ExactJson,
  type ExactJsonObject,
} from '@samm/core/payload/exact-json.ts'
import type { ArrayShape, EitherShape, EntityShape, ObjectShape } from '@samm/core/payload/shape.ts'
import {
  chooseVariant,
  describeData,
  isMember,
  pointerOf,
  unknownKeysOf,
  type Path,
} from './data.ts'
import { createCollection, createElement, createList, type Context } from './elements.ts'
import { IdShorts } from './id-shorts.ts'
import {
  buildFile,
  buildScalar,
  buildSetOfTexts,
  buildTexts,
  warnOfData,
  type Outcome,
} from './instance-values.ts'
import { isFile, plainShapeOf, textsInSet } from './kinds.ts'
import type { Content, SubmodelElement } from './metamodel.ts'
import {
  entityIdOf,
  sourceOfField,
  sourceOfMembers,
  sourceOfSide,
  type ElementSource,
} from './sources.ts'

/** The levels of a payload. Only a recursive model allows this many. */
const MAX_DEPTH = 200

/** `null` counts as no value. */
const valueAt = (data: ExactJsonObject, key: string): ExactJson =>
  Object.hasOwn(data, key) ? (data[key] ?? null) : null

/** Turns a payload into the elements of a submodel instance. */
export class InstanceBuilder {
  readonly #context: Context

  constructor(context: Context) {
    this.#context = context
  }

  buildFields(
    object: ObjectShape,
    data: ExactJsonObject,
    parentId: string,
    path: Path,
    idShorts = new IdShorts(this.#context, object.fields),
  ): SubmodelElement[] {
    this.#checkKeys(object, data, path)
    return object.fields.flatMap((field) => {
      const { key, property } = field
      // An absent field claims its idShort too, so that the others get those of the template.
      const idShort = idShorts.claim(key, property)
      const value = valueAt(data, key)
      if (value === null) return []
      return this.#buildElement(sourceOfField(field, parentId, idShort), value, [...path, key])
    })
  }

  #checkKeys(object: ObjectShape, data: ExactJsonObject, path: Path): void {
    for (const key of unknownKeysOf(data, object)) {
      this.#warn([...path, key], 'is not in the model, and is left out', object.owner)
    }
    for (const { key, optional, property } of object.fields) {
      const isMissing = !optional && valueAt(data, key) === null
      if (isMissing) this.#warn([...path, key], 'is required, but has no value', property)
    }
  }

  /** One element, or none for a value of the wrong type. */
  #buildElement(source: ElementSource, value: ExactJson, path: Path): SubmodelElement[] {
    const { shape, field } = source
    const outcome = this.#buildContent(source, value, path)
    if ('expected' in outcome) {
      const data = { at: pointerOf(path), ...outcome, actual: describeData(value) }
      this.#context.sanitizer.report('aas-data-unusable', data, field.property)
      return []
    }
    if (shape.kind === 'enum' && !isMember(value, shape)) {
      this.#warn(path, 'is none of the values of its Enumeration', field.property)
    }
    return [createElement(source, outcome, this.#context)]
  }

  #buildContent(source: ElementSource, value: ExactJson, path: Path): Outcome {
    if (path.length > MAX_DEPTH) return { expected: `at most ${MAX_DEPTH} levels deep` }
    const shape = plainShapeOf(source.shape)
    const context = { ...this.#context, path, owner: source.field.property }
    if (shape.kind === 'scalar') return buildScalar(shape, value, context)
    if (shape.kind === 'array') {
      if (!Array.isArray(value)) return { expected: 'an array' }
      if (textsInSet(shape)) return buildSetOfTexts(value, context)
      return this.#buildList(source, shape, value, path)
    }

    if (!isJsonObject(value)) return { expected: 'an object' }
    if (shape.kind === 'text') return buildTexts(value, context)
    if (shape.kind === 'either') return this.#buildEither(source, shape, value, path)
    if (!isFile(shape)) return this.#buildEntity(source, shape, value, path)
    this.#checkKeys(shape.object, value, path)
    return buildFile(value, context)
  }

  #buildList(source: ElementSource, shape: ArrayShape, items: ExactJson[], path: Path): Content {
    const member = sourceOfMembers(source, shape)
    const members = items.flatMap((item, index) =>
      this.#buildElement(member, item, [...path, String(index)]),
    )
    return createList(shape, member, members)
  }

  #buildEither(
    source: ElementSource,
    shape: EitherShape,
    value: ExactJsonObject,
    path: Path,
  ): Outcome {
    const [side, ...others] = Object.keys(value)
    if (others.length || (side !== 'left' && side !== 'right')) {
      return { expected: 'either { "left": ... } or { "right": ... }' }
    }
    const sideSource = sourceOfSide(source, shape, side)
    return createCollection(this.#buildElement(sideSource, valueAt(value, side), [...path, side]))
  }

  #buildEntity(
    source: ElementSource,
    shape: EntityShape,
    value: ExactJsonObject,
    path: Path,
  ): Content {
    const id = entityIdOf(shape.object, source)
    this.#context.concepts.add(id, shape.object.owner)
    return createCollection(this.buildFields(chooseVariant(shape, value), value, id, path))
  }

  #warn(path: Path, fault: string, owner: Described): void {
    warnOfData(fault, { ...this.#context, path, owner })
  }
}
