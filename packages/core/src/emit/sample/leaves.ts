import type { StructuredValue } from '../../model/characteristics.ts'
import type { Property } from '../../model/elements.ts'
import { fits } from '../../payload/fits.ts'
import { readPattern } from '../../payload/pattern.ts'
import { shapeOf } from '../../payload/payload.ts'
import type { Json, ScalarShape, Shape, TextShape } from '../../payload/shape.ts'
import { jsonOf } from '../../payload/value.ts'
import { isBuiltIn } from '../../vocabulary/namespaces.ts'
import { findNumber } from './numbers.ts'
import { Random } from './random.ts'
import { Gap, spotIn, type Spot } from './spot.ts'
import { StringFinder } from './string-finder.ts'
import { wordsOf, type Wish } from './wish.ts'
import { BUILT_IN_TEXTS } from './words.ts'

/** The example of the nearest Property, if it fits `shape`: the Property's own, or that of a member. */
export function exampleAt(shape: Shape, { field, variation }: Spot): Json | undefined {
  const example = variation ? undefined : field?.property.exampleValue
  return example && fits(jsonOf(example), shape) ? jsonOf(example) : undefined
}

const wishAt = ({ field, seed, variation }: Spot): Wish => ({
  words: wordsOf(field?.property.name ?? 'value'),
  random: new Random(seed),
  variation,
})

const noValue = (spot: Spot, type: string): Gap =>
  new Gap(spot, `no ${type} that was tried meets all of its Constraints`)

/** Makes the values that hold no other shape. */
export class Leaves {
  readonly #strings = new StringFinder()

  scalar(shape: ScalarShape, spot: Spot): Json | Gap {
    const [wish, example] = [wishAt(spot), exampleAt(shape, spot)]
    if (shape.json === 'boolean') return example ?? wish.random.fraction() < 0.5
    const value =
      shape.json === 'number'
        ? findNumber(shape, wish, example)
        : this.#string(shape, spot, wish, example)
    return value ?? noValue(spot, shape.type)
  }

  text(shape: TextShape, spot: Spot): Json | Gap {
    const { facets } = shape
    const text = (): Json | Gap => {
      const found = this.#strings.find('string', facets, wishAt(spot), [])
      return found === undefined
        ? noValue(spot, 'text')
        : { [facets.locale ?? facets.language ?? 'en']: found }
    }
    return exampleAt(shape, spot) ?? text()
  }

  #string(
    { type, facets, base }: ScalarShape,
    spot: Spot,
    wish: Wish,
    example: Json | undefined,
  ): string | undefined {
    if (base?.kind === 'StructuredValue') {
      const rule = readPattern(`^(?:${base.deconstructionRule})$`)
      const patterns = typeof rule === 'string' ? facets.patterns : [...facets.patterns, rule]
      const structured = this.#strings.find(type, { ...facets, patterns }, wish, [
        example,
        this.#joinElements(base, spot),
      ])
      if (structured !== undefined) return structured
    }
    const builtIn =
      base?.urn && isBuiltIn(base.urn) && wish.variation < 10
        ? BUILT_IN_TEXTS.get(base.name)
        : undefined
    return this.#strings.find(type, facets, wish, [example, builtIn?.(wish)])
  }

  #joinElements({ elements }: StructuredValue, spot: Spot): string | undefined {
    const parts = elements.map((element) =>
      typeof element === 'string' ? element : this.#element(element, spot),
    )
    return parts.includes(undefined) ? undefined : parts.join('')
  }

  #element(property: Property, whole: Spot): Json | undefined {
    const shape = shapeOf(property.characteristic)
    const use = { property, optional: false, notInPayload: false }
    const spot = spotIn(whole, property.name, {
      field: { key: property.name, property, use, optional: false, shape, recursive: false },
    })
    if (shape.kind === 'enum') return exampleAt(shape, spot) ?? shape.members[0]!.json
    if (shape.kind !== 'scalar') return undefined
    // A StructuredValue inside another is filled as a plain value, since it may lead back to the outer one.
    const value = this.scalar(
      { ...shape, base: shape.base?.kind === 'StructuredValue' ? undefined : shape.base },
      spot,
    )
    return value instanceof Gap ? undefined : value
  }
}
