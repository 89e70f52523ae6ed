import type { Constraint } from '../../model/characteristics.ts'
import type { Literal, ModelElement, ModelValue, PropertyUse, Unit } from '../../model/elements.ts'
import { isConstraint } from '../../model/guards.ts'
import { SCALARS } from '../../vocabulary/datatypes.ts'
import { isPredefined } from './outline.ts'

/** An attribute whose values are no elements. Those that are elements are references. */
export interface Attribute {
  /** The local name of SAMM's attribute. On an instance: the name of a Property. */
  readonly name: string
  readonly values: readonly string[]
}

type Given = string | number | undefined

/** The attributes that have a value, in the order of the keys. */
function attributesFrom(record: Record<string, Given | readonly Given[]>): Attribute[] {
  return Object.entries(record).flatMap(([name, given]) => {
    const values = [given].flat().filter((value) => value !== undefined)
    return values.length ? [{ name, values: values.map(String) }] : []
  })
}

function showLiteral({ lexical, dataType, language }: Literal): string {
  if (language) return `"${lexical}"@${language}`
  return SCALARS[dataType].json === 'string' ? `"${lexical}"` : lexical
}

function showLiterals(value: ModelValue | undefined): string[] {
  if (value?.kind === 'ValueList') return value.values.flatMap(showLiterals)
  return value?.kind === 'Literal' ? [showLiteral(value)] : []
}

function attributesOfConstraint(constraint: Constraint): Attribute[] {
  switch (constraint.kind) {
    case 'RangeConstraint':
      return attributesFrom({
        minValue: constraint.minValue?.lexical,
        lowerBoundDefinition: constraint.minValue && constraint.lowerBoundDefinition,
        maxValue: constraint.maxValue?.lexical,
        upperBoundDefinition: constraint.maxValue && constraint.upperBoundDefinition,
      })
    case 'LengthConstraint':
      return attributesFrom({ minValue: constraint.minValue, maxValue: constraint.maxValue })
    case 'RegularExpressionConstraint':
    case 'EncodingConstraint':
      return attributesFrom({ value: constraint.value })
    case 'LanguageConstraint':
      return attributesFrom({ languageCode: constraint.languageCode })
    case 'LocaleConstraint':
      return attributesFrom({ localeCode: constraint.localeCode })
    case 'FixedPointConstraint':
      return attributesFrom({ integer: constraint.integer, scale: constraint.scale })
    case 'Constraint':
      return []
  }
}

function attributesOfUnit(unit: Unit): Attribute[] {
  const own = {
    symbol: unit.symbol,
    commonCode: unit.commonCode,
    conversionFactor: unit.conversionFactor ?? unit.numericConversionFactor,
  }
  if (!isPredefined(unit)) return attributesFrom(own)
  // The relatives of a unit of the catalogue are not in the outline, so they are only named.
  return attributesFrom({
    ...own,
    referenceUnit: unit.referenceUnit?.name,
    quantityKind: unit.quantityKinds.map(({ name }) => name),
  })
}

function attributesOfClass(element: ModelElement): Attribute[] {
  if (isConstraint(element)) return attributesOfConstraint(element)
  switch (element.kind) {
    case 'Enumeration':
    case 'State':
      return attributesFrom({
        values: element.values.flatMap(showLiterals),
        defaultValue: showLiterals(element.defaultValue),
      })
    case 'Property':
      return attributesFrom({ exampleValue: showLiterals(element.exampleValue) })
    case 'Unit':
      return attributesOfUnit(element)
    case 'Value':
      return attributesFrom({ value: showLiterals(element.value) })
    case 'EntityInstance':
      return element.assertions.flatMap(({ property, value }) =>
        attributesFrom({ [property.name]: showLiterals(value) }),
      )
    case 'StructuredValue': {
      const { deconstructionRule, elements } = element
      const parts = elements.map((part) => (typeof part === 'string' ? part : `{${part.name}}`))
      return attributesFrom({ deconstructionRule, structure: parts.join('') })
    }
    default:
      return []
  }
}

export function attributesOf(element: ModelElement): Attribute[] {
  const type = 'dataType' in element ? element.dataType : undefined
  const dataType = type?.kind === 'Scalar' ? type.name : undefined
  return [...attributesFrom({ dataType }), ...attributesOfClass(element)]
}

/** What sets one use of a Property apart. */
export function notesOn({ optional, notInPayload, payloadName }: PropertyUse): string[] {
  const notes: string[] = []
  if (optional) notes.push('optional')
  if (notInPayload) notes.push('not in payload')
  if (payloadName !== undefined) notes.push(`as "${payloadName}"`)
  return notes
}
