import type { Property } from '../../model/elements.ts'
import type { ArrayShape, EntityShape, Field, ObjectShape, Shape } from '../../payload/shape.ts'
import type { JsonSchema } from '../schema/dialect.ts'
import { Code } from './code.ts'
import { eitherDemands, enumerationDemands, textDemands, uniqueDemands } from './demands.ts'
import { scalarDemands, stringDemands } from './scalar-demands.ts'

/**
 * The schemas that Ajv compiles for one Aspect. Ajv walks objects and arrays. Our keyword `check` names the function for a value,
 * `objects` lists the schemas of which an object must fit one, and `property` and `requiredProperties` point into `properties`.
 */
export class Plan {
  readonly code = new Code()
  readonly schemas: JsonSchema[] = []
  readonly properties = new Map<Property, number>()
  /** By the index of its schema, the keys of each Entity that is one among several choices. */
  readonly variantKeys: Record<number, readonly string[]> = {}
  /** A key such as `constructor` is in use, which every object inherits. */
  hasInheritedKey = false
  readonly #objects = new Map<ObjectShape, number>()
  readonly #nullable: boolean

  constructor(nullable: boolean) {
    this.#nullable = nullable
  }

  /** Adds the schema for a whole payload, and gives its index. */
  add(payload: ObjectShape | Field): number {
    return (
      this.schemas.push(
        'fields' in payload
          ? { type: 'object', objects: [this.#object(payload)] }
          : this.#field(payload),
      ) - 1
    )
  }

  #object(object: ObjectShape): number {
    const known = this.#objects.get(object)
    if (known !== undefined) return known
    const index = this.schemas.push({}) - 1
    this.#objects.set(object, index)

    const { fields } = object
    const required = fields.filter(({ optional }) => !optional)
    // Ajv passes over `__proto__` among the `properties`.
    const proto = fields.find(({ key }) => key === '__proto__')
    this.hasInheritedKey ||= fields.some(({ key }) => key in Object.prototype)
    this.schemas[index] = {
      required: required.map(({ key }) => key),
      requiredProperties: required.map(({ property }) => this.#indexOf(property)),
      properties: Object.fromEntries(
        fields.filter((field) => field !== proto).map((field) => [field.key, this.#field(field)]),
      ),
      ...(proto && { patternProperties: { '^__proto__$': this.#field(proto) } }),
    }
    return index
  }

  #indexOf(property: Property): number {
    if (!this.properties.has(property)) this.properties.set(property, this.properties.size)
    return this.properties.get(property)!
  }

  #field({ property, shape, optional }: Field): JsonSchema {
    const schema = this.#shape(shape, this.#indexOf(property))
    return optional && this.#nullable
      ? { ...schema, ...('type' in schema ? { nullable: true } : { orNull: true }) }
      : schema
  }

  #shape(shape: Shape, property: number): JsonSchema {
    const { code } = this
    switch (shape.kind) {
      case 'scalar':
        return { property, check: code.check(scalarDemands(shape, code)) }
      case 'enum':
        return { property, check: code.check(enumerationDemands(shape, code, this.#nullable)) }
      case 'array':
        return this.#array(shape, property)
      case 'entity':
        return { property, type: 'object', objects: this.#variants(shape) }
      case 'text':
        return {
          property,
          check: code.check(textDemands(shape, code)),
          additionalProperties: {
            property,
            check: code.check(stringDemands('string', shape.facets, code)),
          },
        }
      case 'either':
        return {
          property,
          check: code.check(eitherDemands(code)),
          properties: {
            left: this.#shape(shape.left, property),
            right: this.#shape(shape.right, property),
          },
        }
    }
  }

  #variants({ object, variants }: EntityShape): number[] {
    if (variants.length < 2) return [this.#object(variants[0] ?? object)]
    return variants.map((variant) => {
      const index = this.#object(variant)
      this.variantKeys[index] = variant.fields.map(({ key }) => key)
      return index
    })
  }

  #array({ items, unique, minItems, maxItems }: ArrayShape, property: number): JsonSchema {
    return {
      property,
      type: 'array',
      items: this.#shape(items, property),
      ...(minItems !== undefined && { minItems }),
      ...(maxItems !== undefined && { maxItems }),
      ...(unique && { check: this.code.check(uniqueDemands(this.code)) }),
    }
  }
}
