import type { ModelElement, ModelValue, Unit } from '../model/elements.ts'
import { isElement } from '../model/guards.ts'
import type { EnumShape, Shape } from '../payload/shape.ts'
import { jsonOf } from '../payload/value.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { changed, finding, type Finding } from './change.ts'
import { canonical } from './json.ts'

const note = (message: string): Finding => finding('documentation', 'neither', message)
const isInCatalogue = ({ urn }: Unit): boolean => urn !== undefined && isBuiltIn(urn)

/** The attributes of an element that never reach a payload. */
function textsOf(element: ModelElement): Record<string, string> {
  return {
    name: element.urn ? element.name : '',
    class: element.kind,
    'preferred name': canonical(element.preferredName),
    description: canonical(element.description),
    links: canonical(element.see.toSorted()),
    example: canonical(
      element.kind === 'Property' && element.exampleValue
        ? jsonOf(element.exampleValue)
        : undefined,
    ),
    'deconstruction rule': element.kind === 'StructuredValue' ? element.deconstructionRule : '',
  }
}

export function compareTexts(
  what: string,
  before: ModelElement,
  after: ModelElement,
  ignored?: 'name',
): Finding[] {
  const [old, now] = [textsOf(before), textsOf(after)]
  const names = Object.keys(now).filter((name) => name !== ignored && old[name] !== now[name])
  return names.length
    ? [note(`The ${what} ${after.name} changed its ${new Intl.ListFormat('en-GB').format(names)}.`)]
    : []
}

const unitOf = ({ base }: Shape): Unit | undefined =>
  base && 'unit' in base ? base.unit : undefined

/** A model's own unit gets a new URN with each version, and may be renamed or give way to one of the catalogue. */
function sameUnit(one: Unit, other: Unit): boolean {
  if (isInCatalogue(one) && isInCatalogue(other)) return one.name === other.name
  const [factor, otherFactor] = [one.numericConversionFactor, other.numericConversionFactor]
  if (
    factor !== undefined &&
    otherFactor !== undefined &&
    factor !== otherFactor &&
    one.referenceUnit?.name === other.referenceUnit?.name
  )
    return false
  return one.symbol && other.symbol ? one.symbol === other.symbol : one.name === other.name
}

/** What the Characteristics say of a value, beyond its form. */
export function compareMeanings(before: Shape, after: Shape): Finding[] {
  const [old, now] = [unitOf(before), unitOf(after)]
  const show = (unit: Unit | undefined): string | undefined =>
    unit && (unit.symbol ? `${unit.name} (${unit.symbol})` : unit.name)
  const message = changed('unit', show(old), show(now))
  const units =
    old && now
      ? sameUnit(old, now)
        ? []
        : [finding('unit-changed', 'both', message)]
      : old || now
        ? [note(message)]
        : []
  return [...units, ...compareCharacteristics(before, after)]
}

function compareCharacteristics(
  { base: before, characteristic: oldOuter }: Shape,
  { base: after, characteristic: newOuter }: Shape,
): Finding[] {
  if (!before || !after)
    return before || after ? [note(changed('Characteristic', before?.name, after?.name))] : []
  const traits =
    oldOuter?.kind === 'Trait' && newOuter?.kind === 'Trait'
      ? compareTexts('Trait', oldOuter, newOuter)
      : []
  const replaced = before.name !== after.name && (before.urn ?? after.urn)
  return [
    ...traits,
    ...(replaced
      ? [note(changed('Characteristic', before.name, after.name))]
      : compareTexts('Characteristic', before, after)),
  ]
}

/** An instance says what its JSON means in texts, and in Properties that are not in the payload. */
function meaningOf(value: ModelValue): string {
  if (!isElement(value)) return canonical(jsonOf(value))
  const assertions =
    value.kind === 'EntityInstance'
      ? value.assertions.map((each) => canonical(jsonOf(each.value))).sort()
      : []
  return canonical([textsOf(value), assertions])
}

export function compareMemberMeanings(before: EnumShape, after: EnumShape): Finding[] {
  const meanings = ({ members }: EnumShape): Map<string, string> =>
    new Map(members.map(({ json, value }) => [canonical(json), meaningOf(value)]))
  const old = meanings(before)
  const count = [...meanings(after)].filter(
    ([json, meaning]) => old.has(json) && old.get(json) !== meaning,
  ).length
  return count
    ? [note(`${count === 1 ? 'One value is' : `${count} values are`} described differently.`)]
    : []
}
