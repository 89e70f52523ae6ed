import type { ModelElement, ModelValue, Unit } from '../model/elements.ts'
import { isElement } from '../model/guards.ts'
import type { EnumShape, Shape } from '../payload/shape.ts'
import { jsonOf } from '../payload/value.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { describeChange, documentationChange, finding, type Finding } from './change.ts'
import { canonicalJson } from './json.ts'

/** The attributes of an element that never reach a payload. */
function textsOf(element: ModelElement): Record<string, string> {
  const example = element.kind === 'Property' ? element.exampleValue : undefined
  return {
    name: element.urn ? element.name : '',
    class: element.kind,
    'preferred name': canonicalJson(element.preferredName),
    description: canonicalJson(element.description),
    links: canonicalJson(element.see.toSorted()),
    example: canonicalJson(example && jsonOf(example)),
    'deconstruction rule': element.kind === 'StructuredValue' ? element.deconstructionRule : '',
  }
}

export function compareTexts(
  what: string,
  before: ModelElement,
  after: ModelElement,
  ignored?: 'name',
): Finding[] {
  const old = textsOf(before)
  const now = textsOf(after)
  const changed = Object.keys(now).filter((name) => name !== ignored && old[name] !== now[name])
  if (!changed.length) return []
  const attributes = new Intl.ListFormat('en-GB').format(changed)
  return [documentationChange(`The ${what} ${after.name} changed its ${attributes}.`)]
}

/** What the Characteristics say of a value, beyond its form. */
export function compareMeanings(before: Shape, after: Shape): Finding[] {
  return [...compareUnits(unitOf(before), unitOf(after)), ...compareCharacteristics(before, after)]
}

const unitOf = ({ base }: Shape): Unit | undefined =>
  base && 'unit' in base ? base.unit : undefined

const isInCatalogue = ({ urn }: Unit): boolean => urn !== undefined && isBuiltIn(urn)

function showUnit(unit: Unit | undefined): string | undefined {
  return unit?.symbol ? `${unit.name} (${unit.symbol})` : unit?.name
}

function compareUnits(before: Unit | undefined, after: Unit | undefined): Finding[] {
  if (!before && !after) return []
  const message = describeChange('unit', showUnit(before), showUnit(after))
  if (!before || !after) return [documentationChange(message)]
  return isSameUnit(before, after) ? [] : [finding('unit-changed', 'both', message)]
}

/**
 * A model's own unit gets a new URN with each version, and may be renamed or give way to one of the
 * catalogue.
 */
function isSameUnit(one: Unit, other: Unit): boolean {
  if (isInCatalogue(one) && isInCatalogue(other)) return one.name === other.name
  if (haveDifferentFactors(one, other)) return false
  return one.symbol && other.symbol ? one.symbol === other.symbol : one.name === other.name
}

function haveDifferentFactors(one: Unit, other: Unit): boolean {
  if (one.referenceUnit?.name !== other.referenceUnit?.name) return false
  const factor = one.numericConversionFactor
  const otherFactor = other.numericConversionFactor
  return factor !== undefined && otherFactor !== undefined && factor !== otherFactor
}

function compareCharacteristics(before: Shape, after: Shape): Finding[] {
  const old = before.base
  const now = after.base
  if (!old && !now) return []
  const replacement = documentationChange(describeChange('Characteristic', old?.name, now?.name))
  if (!old || !now) return [replacement]

  const isNamed = old.urn !== undefined || now.urn !== undefined
  const isReplaced = isNamed && old.name !== now.name
  const ofBase = isReplaced ? [replacement] : compareTexts('Characteristic', old, now)
  return [...compareTraits(before, after), ...ofBase]
}

function compareTraits({ characteristic: old }: Shape, { characteristic: now }: Shape): Finding[] {
  return old?.kind === 'Trait' && now?.kind === 'Trait' ? compareTexts('Trait', old, now) : []
}

/** An instance says what its JSON means in texts, and in Properties that are not in the payload. */
function meaningOf(value: ModelValue): string {
  if (!isElement(value)) return canonicalJson(jsonOf(value))
  const assertions = value.kind === 'EntityInstance' ? value.assertions : []
  const asserted = assertions.map((assertion) => canonicalJson(jsonOf(assertion.value)))
  return canonicalJson([textsOf(value), asserted.sort()])
}

const meaningsByJson = ({ members }: EnumShape): Map<string, string> =>
  new Map(members.map(({ json, value }) => [canonicalJson(json), meaningOf(value)]))

export function compareMemberMeanings(before: EnumShape, after: EnumShape): Finding[] {
  const old = meaningsByJson(before)
  let count = 0
  for (const [json, meaning] of meaningsByJson(after)) {
    if (old.has(json) && old.get(json) !== meaning) count++
  }
  if (!count) return []
  const subject = count === 1 ? 'One value is' : `${count} values are`
  return [documentationChange(`${subject} described differently.`)]
}
