import type { ArrayShape, EnumShape, Field, Json, ObjectShape, Shape } from '../../payload/shape.ts'
import { LIMITS } from '../../vocabulary/limits.ts'
import { canonicalJson } from '../schema/enumeration.ts'
import { exampleAt, Leaves } from './leaves.ts'
import { hashOf, Random } from './random.ts'
import { Gap, spotIn, type Spot } from './spot.ts'

/** Values that may be made for one sample, those that are thrown away too. */
const MOST_WORK = 5 * LIMITS.payloadSize
/** Past this many values, recursions are closed at once. */
const ROOM_FOR_RECURSION = 10_000
/** After this many equal members of a Set, they may also differ in their optional Properties and their lengths. */
const LOOSE_FROM = 8

/** Fills shapes with values. Where one way leads to no value, it takes another: the other side, another variant, or nothing. */
export class Sampler {
  /** Why an optional Property or the members of a collection are missing. */
  readonly leftOut = new Map<Field | undefined, Gap>()
  readonly #leaves = new Leaves()
  #work = 0

  object(object: ObjectShape, spot: Spot): Json | Gap {
    if (spot.closing?.includes(object)) return new Gap(spot, 'its required Properties never end')
    const inside = spot.closing ? { ...spot, closing: [...spot.closing, object] } : spot
    const entries: [string, Json][] = []
    for (const field of object.fields) {
      if (field.optional && this.#skips(field, inside)) continue
      const value = this.field(field, inside)
      if (!(value instanceof Gap)) entries.push([field.key, value])
      else if (field.optional) this.#leaveOut(value)
      else return value
    }
    return Object.fromEntries(entries)
  }

  field(field: Field, parent: Spot): Json | Gap {
    const recursion = this.#closes(field, parent)
      ? { closing: parent.closing ?? [] }
      : field.recursive && { recursed: true as const }
    return this.#value(field.shape, spotIn(parent, field.key, { field, ...recursion }))
  }

  /** A sample shows each recursion once. */
  #closes(field: Field, { recursed }: Spot): boolean {
    return field.recursive && (recursed === true || this.#work > ROOM_FOR_RECURSION)
  }

  #skips(field: Field, spot: Spot): boolean {
    if (spot.variation > LOOSE_FROM && hashOf(field.key, spot.seed) < 2 ** 31) return true
    return this.#closes(field, spot) || (spot.closing !== undefined && spot.variation <= LOOSE_FROM)
  }

  #leaveOut(gap: Gap): void {
    if (!this.leftOut.has(gap.spot.field)) this.leftOut.set(gap.spot.field, gap)
  }

  #value(shape: Shape, spot: Spot): Json | Gap {
    if (++this.#work > MOST_WORK) return new Gap(spot, 'the search took too many steps')
    switch (shape.kind) {
      case 'scalar':
        return this.#leaves.scalar(shape, spot)
      case 'text':
        return this.#leaves.text(shape, spot)
      case 'enum':
        return member(shape, spot)
      case 'array':
        return this.#array(shape, spot)
      case 'entity':
        return (
          exampleAt(shape, spot) ??
          firstOf(shape.variants.length ? shape.variants : [shape.object], spot, (object) =>
            this.object(object, spot),
          )
        )
      // By custom the right side is the result, and the left one the error.
      case 'either':
        return firstOf(['right', 'left'] as const, spot, (side) => {
          const value = this.#value(shape[side], spotIn(spot, side))
          return value instanceof Gap ? value : { [side]: value }
        })
    }
  }

  #array({ items, unique, minItems = 0, maxItems = Infinity }: ArrayShape, spot: Spot): Json | Gap {
    if (minItems > maxItems) return new Gap(spot, 'its least length is above its greatest')
    const usual =
      spot.variation > LOOSE_FROM
        ? minItems + new Random(spot.seed).between(0, 3)
        : spot.closing
          ? 0
          : 1
    const length = Math.min(maxItems, Math.max(minItems, usual))
    const members: Json[] = []
    const seen = new Set<string>()
    let repeats = 0
    while (members.length < length) {
      const variation = Math.max(spot.variation, members.length ? 1 + repeats : 0)
      const value =
        repeats > 100 + 20 * members.length
          ? new Gap(
              spot,
              `it needs ${minItems} different members, and only ${members.length} turned up`,
            )
          : this.#value(
              items,
              spotIn(spot, members.length, {
                variation,
                seed: hashOf(`/${members.length}.${repeats}`, spot.seed),
              }),
            )
      if (value instanceof Gap) {
        if (members.length < minItems) return value
        if (!members.length) this.#leaveOut(value)
        break
      }
      if (unique && length > 1 && seen.size === seen.add(canonicalJson(value)).size) repeats++
      else members.push(value)
    }
    return members
  }
}

function member(shape: EnumShape, spot: Spot): Json {
  const usual = spot.variation
    ? new Random(spot.seed).pick(shape.members)
    : (shape.defaultMember ?? shape.members[0]!)
  return exampleAt(shape, spot) ?? usual.json
}

/** The value of the first choice that has one. */
function firstOf<Choice>(
  choices: readonly Choice[],
  spot: Spot,
  make: (choice: Choice) => Json | Gap,
): Json | Gap {
  let gap: Gap | undefined
  for (const choice of spot.variation ? new Random(spot.seed).rotated(choices) : choices) {
    const value = make(choice)
    if (!(value instanceof Gap)) return value
    gap ??= value
  }
  return gap!
}
