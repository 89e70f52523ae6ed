import type { StructuredValue } from '../../model/characteristics.ts'
import type { Property } from '../../model/elements.ts'
import type { ExactJson } from '../../payload/exact-json.ts'
import { fits } from '../../payload/fits.ts'
import { readPattern } from '../../payload/pattern.ts'
import { shapeOf } from '../../payload/payload.ts'
import type { Field, ScalarShape, Shape, TextShape } from '../../payload/shape.ts'
import { exactJsonOf } from '../../payload/value.ts'
import { isBuiltIn } from '../../vocabulary/namespaces.ts'
import { findNumber } from './numbers.ts'
import { childPosition, NoValue, type Position } from './position.ts'
import { Random } from './random.ts'
import { splitIntoWords, type ValueRequest } from './request.ts'
import { StringFinder } from './string-finder.ts'
import { BUILT_IN_TEXTS } from './words.ts'

/** The example of the nearest Property, if it fits `shape`: the Property's own, or a member's. */
export function findExample(shape: Shape, { field, variation }: Position): ExactJson | undefined {
  const example = field?.property.exampleValue
  if (!example || variation > 0) return undefined
  const json = exactJsonOf(example)
  return fits(json, shape) ? json : undefined
}

const requestAt = ({ field, seed, variation, allowsPartialMatch }: Position): ValueRequest => ({
  words: splitIntoWords(field?.property.name ?? 'value'),
  random: new Random(seed),
  variation,
  allowsPartialMatch,
})

const nothingFits = (position: Position, type: string): NoValue =>
  new NoValue(position, `no ${type} that was tried meets all of its Constraints`)

/** A text for one of SAMM's own Characteristics, such as `samm-c:Locale`. */
function makeBuiltInText({ base }: ScalarShape, request: ValueRequest): string | undefined {
  // The short lists run out in a large Set.
  if (!base?.urn || !isBuiltIn(base.urn) || request.variation >= 10) return undefined
  return BUILT_IN_TEXTS.get(base.name)?.(request)
}

/** Makes the values that hold no other shape. */
export class ScalarSampler {
  readonly #strings = new StringFinder()

  makeScalar(shape: ScalarShape, position: Position): ExactJson | NoValue {
    const request = requestAt(position)
    const example = findExample(shape, position)
    if (shape.json === 'boolean') return example ?? request.random.fraction() < 0.5
    const value =
      shape.json === 'number'
        ? findNumber(shape, request, example)
        : this.#findString(shape, position, request, example)
    return value ?? nothingFits(position, shape.type)
  }

  makeTexts(shape: TextShape, position: Position): ExactJson | NoValue {
    const example = findExample(shape, position)
    if (example !== undefined) return example
    const { facets } = shape
    const text = this.#strings.find('string', facets, requestAt(position), [])
    if (text === undefined) return nothingFits(position, 'text')
    return { [facets.locale ?? facets.language ?? 'en']: text }
  }

  #findString(
    shape: ScalarShape,
    position: Position,
    request: ValueRequest,
    example: ExactJson | undefined,
  ): string | undefined {
    const { type, facets, base } = shape
    if (base?.kind === 'StructuredValue') {
      const rule = readPattern(`^(?:${base.deconstructionRule})$`)
      const patterns = typeof rule === 'string' ? facets.patterns : [...facets.patterns, rule]
      const preferred = [example, this.#joinElements(base, position)]
      const structured = this.#strings.find(type, { ...facets, patterns }, request, preferred)
      if (structured !== undefined) return structured
    }
    return this.#strings.find(type, facets, request, [example, makeBuiltInText(shape, request)])
  }

  #joinElements({ elements }: StructuredValue, position: Position): string | undefined {
    const parts = elements.map((element) =>
      typeof element === 'string' ? element : this.#makeElement(element, position),
    )
    return parts.includes(undefined) ? undefined : parts.join('')
  }

  #makeElement(property: Property, whole: Position): ExactJson | undefined {
    const shape = shapeOf(property.characteristic)
    const key = property.name
    const use = { property, optional: false, notInPayload: false }
    const field: Field = { key, property, use, optional: false, shape, recursive: false }
    const position = childPosition(whole, key, { field })
    if (shape.kind === 'enum') {
      const [first] = shape.members
      return findExample(shape, position) ?? (first && exactJsonOf(first.value))
    }
    if (shape.kind !== 'scalar') return undefined

    // A StructuredValue inside another may lead back to the outer one, so it gets a plain value.
    const base = shape.base?.kind === 'StructuredValue' ? undefined : shape.base
    const value = this.makeScalar({ ...shape, base }, position)
    return value instanceof NoValue ? undefined : value
  }
}
