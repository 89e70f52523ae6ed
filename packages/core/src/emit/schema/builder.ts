import type { Described, EntityInstance } from '../../model/elements.ts'
import { textIn } from '../../model/text.ts'
import { distinctMembers, listInstanceFields } from '../../payload/instances.ts'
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
import { Definitions } from './definitions.ts'
import { commentKeyword, nullSchema, type Dialect, type JsonSchema } from './dialect.ts'
import { constantSchema, objectSchema } from './keywords.ts'
import { scalarSchema, stringSchema } from './scalar.ts'

export interface BuilderOptions {
  readonly dialect: Dialect
  /** Of descriptions. Default: `'en'`. */
  readonly language?: string
  readonly nullable?: boolean
  readonly seeComments?: boolean
  /** Names that the document around the definitions uses itself. */
  readonly reservedNames?: Iterable<string>
  /** Default: `'#/components/schemas/'`. */
  readonly referencePrefix?: string
}

/** Turns shapes into schemas for one document, and collects the definitions that they refer to. */
export class SchemaBuilder {
  readonly definitions: Definitions
  readonly #options: BuilderOptions
  /** For the Entities that a payload's shapes do not hold. */
  readonly #shapes = new Shapes()

  constructor(options: BuilderOptions) {
    this.#options = options
    this.definitions = new Definitions(
      options.referencePrefix ?? '#/components/schemas/',
      options.reservedNames ?? [],
    )
  }

  /** An Aspect, an Entity, an Operation's input or an Event's parameters, written out. */
  object(object: ObjectShape | EntityObject): JsonSchema {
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
  field({ property, shape, optional }: Field): JsonSchema {
    const reference = this.definitions.refer(property.characteristic, () => this.shape(shape))
    const annotations = this.#annotate(property, property.extends)
    if (optional && this.#options.nullable)
      return { ...annotations, anyOf: [reference, nullSchema(this.#options.dialect)] }
    // Before draft 2019, whatever stands beside a `$ref` is ignored.
    return Object.keys(annotations).length ? { ...annotations, allOf: [reference] } : reference
  }

  /** A shape, written out. The Entities in it are references. */
  shape(shape: Shape): JsonSchema {
    const { characteristic, base, constraints } = shape
    if (characteristic) {
      const annotations = this.#annotate(characteristic, base, ...constraints)
      return { ...annotations, ...this.#buildKeywords(shape) }
    }
    if (shape.kind === 'entity' && !shape.variants.length) return this.#referToEntity(shape.object)
    return this.#buildKeywords(shape)
  }

  #buildKeywords(shape: Shape): JsonSchema {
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

  #buildEither({ left, right }: EitherShape): JsonSchema {
    return {
      type: 'object',
      properties: { left: this.shape(left), right: this.shape(right) },
      additionalProperties: false,
      oneOf: [{ required: ['left'] }, { required: ['right'] }],
    }
  }

  #buildEntityValue({ object, variants }: EntityShape): JsonSchema {
    const schema = { type: 'object', allOf: [this.#referToEntity(object)] }
    if (!variants.length) return schema
    return { ...schema, anyOf: variants.map((variant) => this.#referToEntity(variant)) }
  }

  #referToEntity(object: EntityObject): JsonSchema {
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

  #buildArray({ items, unique, minItems, maxItems }: ArrayShape): JsonSchema {
    return {
      type: 'array',
      items: this.shape(items),
      ...(unique && { uniqueItems: true }),
      ...(minItems !== undefined && { minItems }),
      ...(maxItems !== undefined && { maxItems }),
    }
  }

  #buildEnumeration(shape: EnumShape): JsonSchema {
    // `enum` and `oneOf` allow no repeats.
    const members = distinctMembers(shape)
    if (shape.of.kind !== 'entity') {
      const type = shape.of.kind === 'text' ? 'object' : shape.of.json
      return { type, enum: members.map(({ json }) => json) }
    }
    const choices = members.map(({ value, json }) =>
      value.kind === 'EntityInstance'
        ? this.definitions.refer(value, () => this.#buildInstance(value))
        : { enum: [json] },
    )
    // Instances of one Entity exclude each other. One of an Entity that extends it can match an
    // instance of the parent too.
    const entities = new Set(
      members.map(({ value }) => value.kind === 'EntityInstance' && value.entity),
    )
    return { type: 'object', [entities.size > 1 ? 'anyOf' : 'oneOf']: choices }
  }

  #buildInstance(instance: EntityInstance): JsonSchema {
    const properties: [string, JsonSchema][] = []
    const absentKeys: string[] = []
    for (const { field, json, nested } of listInstanceFields(instance, this.#shapes)) {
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
  #annotate(element: Described, ...others: readonly (Described | undefined)[]): JsonSchema {
    return {
      ...this.#describe([element, ...others.filter((other) => other !== undefined)]),
      ...(element.urn && { 'x-samm-aspect-model-urn': element.urn }),
    }
  }

  #describe(elements: readonly Described[]): JsonSchema {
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
