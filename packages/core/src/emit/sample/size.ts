import type { Field, Json, ObjectShape, Shape } from '../../payload/shape.ts'
import { jsonOf } from '../../payload/value.ts'
import { choicesOf } from '../../payload/variants.ts'

/** A text counts as one more value for each hundred characters. */
export const weighText = (length: number): number => Math.floor(length / 100)

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0)

/**
 * Counts the values that a sample would have, without making it. Each shape is counted once, so
 * Entities that double at each level cost nothing.
 */
export class SizeCounter {
  readonly #withOptional: boolean
  readonly #sizes = new Map<object, number>()

  /** Without `withOptional`, it counts only what a payload cannot do without. */
  constructor({ withOptional }: { withOptional: boolean }) {
    this.#withOptional = withOptional
  }

  countObject(object: ObjectShape): number {
    return this.#once(object, () => {
      const fields = object.fields.filter(({ optional }) => this.#withOptional || !optional)
      return 1 + sum(fields.map((field) => this.countField(field)))
    })
  }

  countField({ key, property, shape, recursive }: Field): number {
    // The sampler has its own bound for recursions.
    if (recursive) return 1
    const example = property.exampleValue ? this.#countJson(jsonOf(property.exampleValue)) : 0
    return weighText(key.length) + Math.max(example, this.#countShape(shape))
  }

  #countShape(shape: Shape): number {
    return this.#once(shape, () => {
      switch (shape.kind) {
        case 'scalar':
        case 'text':
          return 1 + weighText(shape.facets.minLength ?? 0)
        case 'array': {
          const length = Math.max(shape.minItems ?? 0, this.#withOptional ? 1 : 0)
          return length ? 1 + length * this.#countShape(shape.items) : 1
        }
        case 'either':
          return 1 + this.#countShape(shape.right)
        case 'entity':
          return this.countObject(choicesOf(shape)[0] ?? shape.object)
        case 'enum':
          return this.#countJson((shape.defaultMember ?? shape.members[0])?.json ?? null)
      }
    })
  }

  #countJson(json: Json): number {
    if (typeof json === 'string') return 1 + weighText(json.length)
    if (typeof json !== 'object' || json === null) return 1
    return this.#once(json, () => 1 + sum(Object.values(json).map((each) => this.#countJson(each))))
  }

  #once(key: object, count: () => number): number {
    const size = this.#sizes.get(key) ?? count()
    this.#sizes.set(key, size)
    return size
  }
}
