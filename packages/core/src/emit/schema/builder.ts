import type { Described, EntityInstance } from '../../model/elements.ts'
import { textIn } from '../../model/text.ts'
import { distinctValues, listInstanceFields, type ToJson } from '../../payload/instances.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  EntityShape,
  EnumShape,
  Field,
  ObjectShape,
  Shape,
} from '../../payload/shape.ts'
import { Shapes } from '../../payload/shapes.ts'
import { exactJsonOf, jsonOf } from '../../payload/value.ts'
import { Definitions } from './definitions.ts'
import { commentKeyword, nullSchema, type Dialect, type ExactSchema } from './dialect.ts'
import { constantSchema, objectSchema } from './keywords.ts'
import { scalarSchema, stringSchema } from './scalar.ts'

export interface BuilderOptions {
  readonly dialect: Dialect
  /** Of descriptions. Default: `'en'`. */
  readonly language?: string
  readonly nullable?: boolean
  readonly seeComments?: boolean
  /** Values of an Enumeration that JavaScript cannot tell apart are one. Default: `false`. */
  readonly roundsValues?: boolean
  /** Names that the document around the definitions uses itself. */
  readonly reservedNames?: Iterable<string>
  /** Default: `'#/components/schemas/'`. */
  readonly referencePrefix?: string
}

const MOST_INLINE_EITHERS = 8
const eitherCounts = new WeakMap<Shape, number>()

/** How many Eithers a shape holds when it is written out. */
function countEithers(shape: Shape): number {
  if (shape.kind === 'array') return countEithers(shape.items)
  if (shape.kind !== 'either') return 0
  const count = eitherCounts.get(shape) ?? 1 + countEithers(shape.left) + countEithers(shape.right)
  eitherCounts.set(shape, count)
  return count
}

/** Turns shapes into schemas for one document, and collects the definitions that they refer to. */
export class SchemaBuilder {
  readonly definitions: Definitions
  readonly #options: BuilderOptions
  readonly #toJson: ToJson
  /** For the Entities that a payload's shapes do not hold. */
  readonly #shapes = new Shapes()

  constructor(options: BuilderOptions) {
    this.#options = options
    this.#toJson = options.roundsValues ? jsonOf : exactJsonOf
    this.definitions = new Definitions(
      options.referencePrefix ?? '#/components/schemas/',
      options.reservedNames ?? [],
    )
  }

  /** An Aspect, an Entity, an Operation's input or an Event's parameters, written out. */
  object(object: ObjectShape | EntityObject): ExactSchema {
    const { owner, ownFields } = object
    const parent = 'parent' in object ? object.parent : undefined
    const properties = ownFields.map((field) => [field.key, this.field(field)] as const)
    const required = ownFields.filter(({ optional }) => !optional).map(({ key }) => key)
    return {
      ...this.#annotate(owner),
      ...objectSchema(properties, required),
      ...(parent && { allOf: [this.#referToEntity(parent)] }),
    }
  }

  /** The value of a Property: its description, and a reference to its Characteristic. */
  field({ property, shape, optional }: Field): ExactSchema {
    const reference = this.definitions.refer(property.characteristic, () => this.shape(shape))
    const annotations = this.#annotate(property, property.extends)
    if (optional && this.#options.nullable)
      return { ...annotations, anyOf: [reference, nullSchema(this.#options.dialect)] }
    // Before draft 2019, whatever stands beside a `$ref` is ignored.
    return Object.keys(annotations).length ? { ...annotations, allOf: [reference] } : reference
  }

  /** A shape, written out. The Entities in it are references. */
  shape(shape: Shape): ExactSchema {
    const { characteristic, base, constraints } = shape
    if (characteristic) {
      const annotations = this.#annotate(characteristic, base, ...constraints)
      return { ...annotations, ...this.#buildKeywords(shape) }
    }
    if (shape.kind === 'entity' && !shape.variants.length) return this.#referToEntity(shape.object)
    return this.#buildKeywords(shape)
  }

  #buildKeywords(shape: Shape): ExactSchema {
    switch (shape.kind) {
      case 'scalar':
        return scalarSchema(shape, this.#options.dialect)
      case 'text':
        return { type: 'object', additionalProperties: stringSchema(shape.facets) }
      case 'array':
        return this.#buildArray(shape)
      case 'enum':
        return this.#buildEnumeration(shape)
      case 'either':
        return this.#buildEither(shape)
      case 'entity':
        return this.#buildEntityValue(shape)
    }
  }

  #buildEither({ left, right }: EitherShape): ExactSchema {
    return {
      type: 'object',
      properties: { left: this.#buildSide(left), right: this.#buildSide(right) },
      additionalProperties: false,
      oneOf: [{ required: ['left'] }, { required: ['right'] }],
    }
  }

  /** Eithers that share their sides double with each level, so a large side is a reference. */
  #buildSide(side: Shape): ExactSchema {
    if (!side.characteristic || countEithers(side) <= MOST_INLINE_EITHERS) return this.shape(side)
    return this.definitions.refer(side.characteristic, () => this.shape(side))
  }

  #buildEntityValue({ object, variants }: EntityShape): ExactSchema {
    const schema = { type: 'object', allOf: [this.#referToEntity(object)] }
    if (!variants.length) return schema
    return { ...schema, anyOf: variants.map((variant) => this.#referToEntity(variant)) }
  }

  #referToEntity(object: EntityObject): ExactSchema {
    const { owner } = object
    return this.definitions.refer(owner, () => {
      const schema = this.object(object)
      // As in ESMF, an abstract Entity brings all that extend it, used or not: code generators
      // make classes of them.
      if (owner.kind === 'AbstractEntity')
        for (const child of owner.extendedBy) this.#referToEntity(this.#shapes.objectOf(child))
      return schema
    })
  }

  #buildArray({ items, unique, minItems, maxItems }: ArrayShape): ExactSchema {
    return {
      type: 'array',
      items: this.shape(items),
      ...(unique && { uniqueItems: true }),
      ...(minItems !== undefined && { minItems }),
      ...(maxItems !== undefined && { maxItems }),
    }
  }

  #buildEnumeration(shape: EnumShape): ExactSchema {
    // `enum` and `oneOf` allow no repeats.
    const values = distinctValues(shape, this.#toJson)
    if (shape.of.kind !== 'entity') {
      const type = shape.of.kind === 'text' ? 'object' : shape.of.json
      return { type, enum: values.map(this.#toJson) }
    }
    const choices = values.map((value) =>
      value.kind === 'EntityInstance'
        ? this.definitions.refer(value, () => this.#buildInstance(value))
        : { enum: [this.#toJson(value)] },
    )
    // Instances of one Entity exclude each other. One of an Entity that extends it can match an
    // instance of the parent too.
    const entities = new Set(values.map((value) => value.kind === 'EntityInstance' && value.entity))
    return { type: 'object', [entities.size > 1 ? 'anyOf' : 'oneOf']: choices }
  }

  #buildInstance(instance: EntityInstance): ExactSchema {
    const properties: [string, ExactSchema][] = []
    const absentKeys: string[] = []
    const fields = listInstanceFields(instance, this.#shapes, this.#toJson)
    for (const { field, json, nested } of fields) {
      const { key, property, shape } = field
      if (json === undefined) absentKeys.push(key)
      else if (nested) properties.push([key, this.#buildInstance(nested)])
      else properties.push([key, { ...this.#describe([property]), ...constantSchema(json, shape) }])
    }
    const required = properties.map(([key]) => key)

    const { nullable, dialect } = this.#options
    if (nullable) for (const key of absentKeys) properties.push([key, nullSchema(dialect)])
    const schema = { ...this.#annotate(instance), ...objectSchema(properties, required) }
    if (nullable || !absentKeys.length) return schema
    return { ...schema, not: { anyOf: absentKeys.map((key) => ({ required: [key] })) } }
  }

  /** The element's URN, and its description or else the first one among `others`. */
  #annotate(element: Described, ...others: readonly (Described | undefined)[]): ExactSchema {
    return {
      ...this.#describe([element, ...others.filter((other) => other !== undefined)]),
      ...(element.urn && { 'x-samm-aspect-model-urn': element.urn }),
    }
  }

  #describe(elements: readonly Described[]): ExactSchema {
    const { language = 'en', seeComments, dialect } = this.#options
    const description = elements
      .map((element) => textIn(element.description, language))
      .find(Boolean)
    const links = seeComments ? [...new Set(elements.flatMap(({ see }) => see))] : []
    return {
      ...(description && { description }),
      ...(links.length > 0 && { [commentKeyword(dialect)]: `See: ${links.join(', ')}` }),
    }
  }
}
