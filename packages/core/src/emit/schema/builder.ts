import type { Described, EntityInstance } from '../../model/elements.ts'
import { textIn } from '../../model/text.ts'
import { objectOf } from '../../payload/payload.ts'
import type {
  ArrayShape,
  EntityObject,
  EnumShape,
  Field,
  Json,
  ObjectShape,
  Shape,
} from '../../payload/shape.ts'
import { Definitions } from './definitions.ts'
import { commentKeyword, nullSchema, type Dialect, type JsonSchema } from './dialect.ts'
import { constantSchema, distinctMembers, nestedInstance } from './enumeration.ts'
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

const objectKeywords = (
  properties: readonly (readonly [string, JsonSchema])[],
  required: readonly string[],
): JsonSchema => ({
  type: 'object',
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
})

/** Turns shapes into schemas for one document, and collects the definitions that they refer to. */
export class SchemaBuilder {
  readonly definitions: Definitions
  readonly #options: BuilderOptions

  constructor(options: BuilderOptions) {
    this.#options = options
    this.definitions = new Definitions(
      options.referencePrefix ?? '#/components/schemas/',
      options.reservedNames ?? [],
    )
  }

  /** An Aspect, an Entity, an Operation's input or an Event's parameters, written out with its owner's description. */
  object(object: ObjectShape | EntityObject): JsonSchema {
    const parent = 'parent' in object ? object.parent : undefined
    const fields = object.ownFields
    return {
      ...this.#notes(object.owner),
      ...objectKeywords(
        fields.map((field) => [field.key, this.field(field)]),
        fields.filter(({ optional }) => !optional).map(({ key }) => key),
      ),
      ...(parent && { allOf: [this.#entity(parent)] }),
    }
  }

  /** The value of a Property: its description, and a reference to its Characteristic. */
  field({ property, shape, optional }: Field): JsonSchema {
    const reference = this.definitions.refer(property.characteristic, () => this.shape(shape))
    const notes = this.#notes(property, property.extends)
    if (optional && this.#options.nullable)
      return { ...notes, anyOf: [reference, nullSchema(this.#options.dialect)] }
    // Before draft 2019, whatever stands beside a `$ref` is ignored.
    return Object.keys(notes).length ? { ...notes, allOf: [reference] } : reference
  }

  /** A shape, written out. The Entities in it are references. */
  shape(shape: Shape): JsonSchema {
    if (shape.characteristic)
      return {
        ...this.#notes(shape.characteristic, shape.base, ...shape.constraints),
        ...this.#keywords(shape),
      }
    return shape.kind === 'entity' && !shape.variants.length
      ? this.#entity(shape.object)
      : this.#keywords(shape)
  }

  #keywords(shape: Shape): JsonSchema {
    switch (shape.kind) {
      case 'scalar':
        return scalarSchema(shape, this.#options.dialect)
      case 'text':
        return { type: 'object', additionalProperties: stringSchema(shape.facets) }
      case 'array':
        return this.#array(shape)
      case 'enum':
        return this.#enumeration(shape)
      case 'either':
        return {
          ...objectKeywords(
            [
              ['left', this.shape(shape.left)],
              ['right', this.shape(shape.right)],
            ],
            [],
          ),
          additionalProperties: false,
          oneOf: [{ required: ['left'] }, { required: ['right'] }],
        }
      case 'entity':
        return {
          type: 'object',
          allOf: [this.#entity(shape.object)],
          ...(shape.variants.length > 0 && {
            anyOf: shape.variants.map((variant) => this.#entity(variant)),
          }),
        }
    }
  }

  #entity(object: EntityObject): JsonSchema {
    const { owner } = object
    return this.definitions.refer(owner, () => {
      const schema = this.object(object)
      // As in ESMF, an abstract Entity brings all that extend it, used or not: code generators make classes of them.
      if (owner.kind === 'AbstractEntity')
        for (const child of owner.extendedBy) this.#entity(objectOf(child))
      return schema
    })
  }

  #array({ items, unique, minItems, maxItems }: ArrayShape): JsonSchema {
    return {
      type: 'array',
      items: this.shape(items),
      ...(unique && { uniqueItems: true }),
      ...(minItems !== undefined && { minItems }),
      ...(maxItems !== undefined && { maxItems }),
    }
  }

  #enumeration(shape: EnumShape): JsonSchema {
    const members = distinctMembers(shape)
    if (shape.of.kind !== 'entity')
      return {
        type: shape.of.kind === 'text' ? 'object' : shape.of.json,
        enum: members.map(({ json }) => json),
      }
    const choices = members.map(({ value, json }) =>
      value.kind === 'EntityInstance'
        ? this.definitions.refer(value, () => this.#instance(value, json))
        : { enum: [json] },
    )
    // Instances of one Entity exclude each other. One of an Entity that extends it can match an instance of the parent too.
    const entities = new Set(
      members.map(({ value }) => value.kind === 'EntityInstance' && value.entity),
    )
    return { type: 'object', [entities.size > 1 ? 'anyOf' : 'oneOf']: choices }
  }

  #instance(instance: EntityInstance, json: Json): JsonSchema {
    const values = new Map(Object.entries(json as Record<string, Json>))
    const { fields } = objectOf(instance.entity)
    const present = fields.filter(({ key }) => values.has(key))
    const absent = fields.filter(({ key }) => !values.has(key))
    const properties = present.map((field) => {
      const [value, nested] = [values.get(field.key)!, nestedInstance(instance, field)]
      return [
        field.key,
        nested
          ? this.#instance(nested, value)
          : { ...this.#texts([field.property]), ...constantSchema(value, field.shape) },
      ] as const
    })
    const { nullable, dialect } = this.#options
    const nulls = nullable ? absent.map(({ key }) => [key, nullSchema(dialect)] as const) : []
    return {
      ...this.#notes(instance),
      ...objectKeywords(
        [...properties, ...nulls],
        present.map(({ key }) => key),
      ),
      ...(!nullable &&
        absent.length > 0 && { not: { anyOf: absent.map(({ key }) => ({ required: [key] })) } }),
    }
  }

  /** The element's URN, and its description or else the first one among `others`. */
  #notes(element: Described, ...others: readonly (Described | undefined)[]): JsonSchema {
    return {
      ...this.#texts([element, ...others.filter((other) => other !== undefined)]),
      ...(element.urn && { 'x-samm-aspect-model-urn': element.urn }),
    }
  }

  #texts(elements: readonly Described[]): JsonSchema {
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
