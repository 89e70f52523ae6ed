import type { Constraint } from '../../model/characteristics.ts'
import type { Literal, ModelElement, ModelValue, PropertyUse, Unit } from '../../model/elements.ts'
import { isConstraint, isEnumeration } from '../../model/guards.ts'
import { SCALARS } from '../../vocabulary/datatypes.ts'
import { isPredefined } from './outline.ts'

/** An attribute whose values are no elements. Those that are elements are references. */
export interface Attribute {
  /** The local name of SAMM's attribute. On an instance: the name of a Property. */
  readonly name: string
  readonly values: readonly string[]
}

type Entry = readonly [name: string, values: readonly (string | number | undefined)[]]

function literalText({ lexical, dataType, language }: Literal): string {
  if (language) return `"${lexical}"@${language}`
  return SCALARS[dataType].json === 'string' ? `"${lexical}"` : lexical
}

const literalsIn = (value: ModelValue | undefined): string[] =>
  value?.kind === 'ValueList'
    ? value.values.flatMap(literalsIn)
    : value?.kind === 'Literal'
      ? [literalText(value)]
      : []

function ofConstraint(constraint: Constraint): Entry[] {
  switch (constraint.kind) {
    case 'RangeConstraint': {
      const { minValue, maxValue, lowerBoundDefinition, upperBoundDefinition } = constraint
      return [
        ['minValue', [minValue?.lexical]],
        ['lowerBoundDefinition', [minValue && lowerBoundDefinition]],
        ['maxValue', [maxValue?.lexical]],
        ['upperBoundDefinition', [maxValue && upperBoundDefinition]],
      ]
    }
    case 'LengthConstraint':
      return [
        ['minValue', [constraint.minValue]],
        ['maxValue', [constraint.maxValue]],
      ]
    case 'RegularExpressionConstraint':
    case 'EncodingConstraint':
      return [['value', [constraint.value]]]
    case 'LanguageConstraint':
      return [['languageCode', [constraint.languageCode]]]
    case 'LocaleConstraint':
      return [['localeCode', [constraint.localeCode]]]
    case 'FixedPointConstraint':
      return [
        ['integer', [constraint.integer]],
        ['scale', [constraint.scale]],
      ]
    case 'Constraint':
      return []
  }
}

function ofUnit(unit: Unit): Entry[] {
  const conversion = unit.conversionFactor ?? unit.numericConversionFactor
  const own: Entry[] = [
    ['symbol', [unit.symbol]],
    ['commonCode', [unit.commonCode]],
    ['conversionFactor', [conversion]],
  ]
  if (!isPredefined(unit)) return own
  return [
    ...own,
    ['referenceUnit', [unit.referenceUnit?.name]],
    ['quantityKind', unit.quantityKinds.map(({ name }) => name)],
  ]
}

function entriesOf(element: ModelElement): Entry[] {
  if (isConstraint(element)) return ofConstraint(element)
  if (isEnumeration(element))
    return [
      ['values', element.values.flatMap(literalsIn)],
      ['defaultValue', literalsIn(element.defaultValue)],
    ]
  switch (element.kind) {
    case 'Property':
      return [['exampleValue', literalsIn(element.exampleValue)]]
    case 'Unit':
      return ofUnit(element)
    case 'Value':
      return [['value', literalsIn(element.value)]]
    case 'EntityInstance':
      return element.assertions.map(({ property, value }) => [property.name, literalsIn(value)])
    case 'StructuredValue':
      return [
        ['deconstructionRule', [element.deconstructionRule]],
        [
          'structure',
          [
            element.elements
              .map((part) => (typeof part === 'string' ? part : `{${part.name}}`))
              .join(''),
          ],
        ],
      ]
    default:
      return []
  }
}

export function attributesOf(element: ModelElement): Attribute[] {
  const scalar =
    'dataType' in element && element.dataType?.kind === 'Scalar' ? element.dataType.name : undefined
  const entries: Entry[] = [['dataType', [scalar]], ...entriesOf(element)]
  return entries
    .map(([name, values]) => ({
      name,
      values: values.filter((value) => value !== undefined).map(String),
    }))
    .filter(({ values }) => values.length)
}

/** What sets one use of a Property apart. */
export function notesOn({ optional, notInPayload, payloadName }: PropertyUse): string[] {
  const notes = [
    optional && 'optional',
    notInPayload && 'not in payload',
    payloadName !== undefined && `as "${payloadName}"`,
  ]
  return notes.filter((note) => note !== false)
}
