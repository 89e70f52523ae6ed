import { canonicalJson } from '../../payload/canonical.ts'
import { toPlainJson, type ExactJson } from '../../payload/exact-json.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityShape,
  EnumShape,
  Field,
  ObjectShape,
  Shape,
} from '../../payload/shape.ts'
import { exactJsonOf } from '../../payload/value.ts'
import { choicesOf } from '../../payload/variants.ts'
import { LIMITS } from '../../vocabulary/limits.ts'
import { childPosition, NoValue, type Position } from './position.ts'
import { hashOf, Random } from './random.ts'
import { findExample, ScalarSampler } from './scalar-sampler.ts'
import { weighText } from './size.ts'

/** Values that may be made for one sample, counting those that are thrown away. */
const MOST_STEPS = 5 * LIMITS.payloadSize
/** Past this many values, recursions are closed at once. */
const ROOM_FOR_RECURSION = 10_000
/** After this many equal members of a Set, their optional Properties and lengths may differ too. */
const VARY_STRUCTURE_FROM = 8

const variesStructure = ({ variation }: Position): boolean => variation > VARY_STRUCTURE_FROM

/**
 * Fills shapes with values. Where one way leads to no value, it takes another: the other side of
 * an Either, another Entity, or no value at all.
 */
export class Sampler {
  /** Why an optional Property or the members of a collection are missing. */
  readonly omitted = new Map<Field | undefined, NoValue>()
  readonly #scalars = new ScalarSampler()
  /** In a shortened sample, the optional fields and collections that have had their one value. */
  readonly #shown: Set<Field | ArrayShape> | undefined
  #steps = 0

  /** A shortened sample shows each optional Property only once, and so grows with the model. */
  constructor({ isShortened }: { isShortened: boolean }) {
    this.#shown = isShortened ? new Set() : undefined
  }

  makeObject(object: ObjectShape, position: Position): ExactJson | NoValue {
    const { closing } = position
    if (closing?.includes(object)) return new NoValue(position, 'its required Properties never end')
    const inside = closing ? { ...position, closing: [...closing, object] } : position

    const entries: [string, ExactJson][] = []
    for (const field of object.fields) {
      if (field.optional && this.#skipsOptional(field, inside)) continue
      const value = this.makeField(field, inside)
      if (!(value instanceof NoValue)) entries.push([field.key, value])
      else if (field.optional) this.#omit(value)
      else return value
    }
    return Object.fromEntries(entries)
  }

  makeField(field: Field, parent: Position): ExactJson | NoValue {
    let position = childPosition(parent, field.key, { field })
    if (this.#closesRecursion(field, parent))
      position = { ...position, closing: parent.closing ?? [] }
    else if (field.recursive) position = { ...position, isInRecursion: true }
    return this.#makeValue(field.shape, position)
  }

  /** A sample shows each recursion once. */
  #closesRecursion(field: Field, { isInRecursion }: Position): boolean {
    return field.recursive && (isInRecursion === true || this.#steps > ROOM_FOR_RECURSION)
  }

  #skipsOptional(field: Field, position: Position): boolean {
    if (this.#closesRecursion(field, position)) return true
    if (variesStructure(position)) return hashOf(field.key, position.seed) < 2 ** 31
    return position.closing !== undefined || this.#wasShown(field)
  }

  #wasShown(part: Field | ArrayShape): boolean {
    return this.#shown !== undefined && !addIfNew(this.#shown, part)
  }

  #omit(missing: NoValue): void {
    const { field } = missing.position
    if (!this.omitted.has(field)) this.omitted.set(field, missing)
  }

  #makeValue(shape: Shape, position: Position): ExactJson | NoValue {
    this.#steps++
    if (this.#steps > MOST_STEPS) return new NoValue(position, 'the search took too many steps')
    switch (shape.kind) {
      case 'scalar':
        return this.#countText(this.#scalars.makeScalar(shape, position))
      case 'text':
        return this.#scalars.makeTexts(shape, position)
      case 'enum':
        return pickMember(shape, position)
      case 'array':
        return this.#makeArray(shape, position)
      case 'entity':
        return this.#makeEntity(shape, position)
      case 'either':
        return this.#makeEither(shape, position)
    }
  }

  #countText(value: ExactJson | NoValue): ExactJson | NoValue {
    if (typeof value === 'string') this.#steps += weighText(value.length)
    return value
  }

  #makeEntity(shape: EntityShape, position: Position): ExactJson | NoValue {
    const example = findExample(shape, position)
    if (example !== undefined) return example
    return tryChoices(choicesOf(shape), position, (object) => this.makeObject(object, position))
  }

  #makeEither(shape: EitherShape, position: Position): ExactJson | NoValue {
    // By custom the right side is the result, and the left one the error.
    return tryChoices(['right', 'left'] as const, position, (side) => {
      const value = this.#makeValue(shape[side], childPosition(position, side))
      return value instanceof NoValue ? value : { [side]: value }
    })
  }

  #makeArray(shape: ArrayShape, position: Position): ExactJson | NoValue {
    const { items, unique, minItems = 0, maxItems = Infinity } = shape
    if (minItems > maxItems) return new NoValue(position, 'its least length is above its greatest')
    const wanted = this.#wasShown(shape) ? minItems : chooseLength(minItems, position)
    const length = Math.min(maxItems, wanted)

    const members: ExactJson[] = []
    const seen = new Set<string>()
    let repeats = 0
    while (members.length < length) {
      const found = members.length
      const hasGivenUp = repeats > 100 + 20 * found
      if (hasGivenUp && found < minItems && !position.allowsPartialMatch)
        return this.#makeArray(shape, { ...position, allowsPartialMatch: true })
      const value = hasGivenUp
        ? new NoValue(
            position,
            `it needs ${minItems} different members, and only ${found} turned up`,
          )
        : this.#makeValue(items, memberPosition(position, found, repeats))
      if (value instanceof NoValue) {
        if (found < minItems) return value
        if (found === 0) this.#omit(value)
        break
      }
      if (unique && length > 1 && !addIfNew(seen, canonicalJson(toPlainJson(value)))) repeats++
      else members.push(value)
    }
    return members
  }
}

function addIfNew<Item>(seen: Set<Item>, item: Item): boolean {
  const isNew = !seen.has(item)
  seen.add(item)
  return isNew
}

function chooseLength(minItems: number, position: Position): number {
  if (variesStructure(position)) return minItems + new Random(position.seed).between(0, 3)
  return position.closing ? minItems : Math.max(minItems, 1)
}

/** Each member after the first varies, and more so with each repeat that had to be thrown away. */
function memberPosition(array: Position, index: number, repeats: number): Position {
  return childPosition(array, index, {
    variation: Math.max(array.variation, index ? 1 + repeats : 0),
    seed: hashOf(`/${index}.${repeats}`, array.seed),
  })
}

function pickMember(shape: EnumShape, position: Position): ExactJson | NoValue {
  const member = position.variation
    ? new Random(position.seed).pick(shape.members)
    : (shape.defaultMember ?? shape.members[0])
  if (!member) return new NoValue(position, 'its Constraints allow none of its values')
  return findExample(shape, position) ?? exactJsonOf(member.value)
}

/** The value of the first choice that has one, or else why the first choice has none. */
function tryChoices<Choice>(
  choices: readonly Choice[],
  position: Position,
  make: (choice: Choice) => ExactJson | NoValue,
): ExactJson | NoValue {
  const ordered = position.variation ? new Random(position.seed).rotate(choices) : choices
  let firstFailure: NoValue | undefined
  for (const choice of ordered) {
    const value = make(choice)
    if (!(value instanceof NoValue)) return value
    firstFailure ??= value
  }
  return firstFailure ?? new NoValue(position, 'there is nothing to choose from')
}
