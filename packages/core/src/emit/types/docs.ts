import type { Constraint } from '../../model/characteristics.ts'
import type { Described, Unit } from '../../model/elements.ts'
import { isQuantifiable } from '../../model/guards.ts'
import { textIn } from '../../model/text.ts'
import type { Field, Shape } from '../../payload/shape.ts'
import { exampleOf } from '../../payload/value.ts'
import { scalarIri } from '../../vocabulary/datatypes.ts'
import { shortIri } from '../../vocabulary/namespaces.ts'

/** Text that can neither end a block comment nor the script around it. */
export const commentText = (text: string): string =>
  text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/(\*(?=\/)|<(?=\/script|!--))/gi, '$1\\')

// An `@` would start a tag, and tools act on some: `@internal`, `@deprecated`, `@license`.
const prose = (text: string): string =>
  commentText(text)
    .replace(/(?<![\p{L}\p{N}])@/gu, '\\@')
    .replace(/^ +| +$/gm, '')
    .trim()

const between = (min: unknown, max: unknown): string =>
  [min !== undefined && `at least ${String(min)}`, max !== undefined && `at most ${String(max)}`]
    .filter(Boolean)
    .join(', ')

const BOUNDS = {
  AT_LEAST: 'at least',
  GREATER_THAN: 'greater than',
  AT_MOST: 'at most',
  LESS_THAN: 'less than',
}

function constraintFact(constraint: Constraint): string | undefined {
  switch (constraint.kind) {
    case 'RangeConstraint': {
      const { minValue, maxValue, lowerBoundDefinition, upperBoundDefinition } = constraint
      const bounds = [
        minValue && `${BOUNDS[lowerBoundDefinition]} ${minValue.lexical}`,
        maxValue && `${BOUNDS[upperBoundDefinition]} ${maxValue.lexical}`,
      ]
      return minValue || maxValue ? `Range: ${bounds.filter(Boolean).join(', ')}` : undefined
    }
    case 'LengthConstraint':
      return `Length: ${between(constraint.minValue, constraint.maxValue) || 'any'}`
    case 'RegularExpressionConstraint':
      return `Pattern: \`${constraint.value}\``
    case 'EncodingConstraint':
      return `Encoding: ${constraint.value}`
    case 'LanguageConstraint':
      return `Language: ${constraint.languageCode}`
    case 'LocaleConstraint':
      return `Locale: ${constraint.localeCode}`
    case 'FixedPointConstraint':
      return `Digits: ${constraint.integer} before the point, ${constraint.scale} after it`
    case 'Constraint':
      return undefined
  }
}

function unitFact(unit: Unit, language: string): string {
  return `Unit: ${textIn(unit.preferredName, language) ?? unit.name}${unit.symbol ? ` (${unit.symbol})` : ''}`
}

/** What the TypeScript type of a shape does not say. */
function factsOf(shape: Shape, language: string): string[] {
  if (shape.kind === 'array') {
    const length = between(shape.minItems, shape.maxItems)
    return [
      ...(length ? [`Members: ${length}`] : []),
      ...(shape.unique ? ['No duplicates'] : []),
      ...factsOf(shape.items, language),
    ]
  }
  const isNarrower = shape.kind === 'scalar' && shape.type !== 'string' && shape.type !== 'boolean'
  return [
    isNarrower ? `Type: \`${shortIri(scalarIri(shape.type))}\`` : undefined,
    shape.base && isQuantifiable(shape.base) && shape.base.unit
      ? unitFact(shape.base.unit, language)
      : undefined,
    ...shape.constraints.map(constraintFact),
  ].filter((fact) => fact !== undefined)
}

const summaryOf = (element: Described, language: string): string | undefined =>
  textIn(element.description, language) ?? textIn(element.preferredName, language)

const tag = (name: string, text: string): string => `@${name} ${prose(text)}`

function jsDoc(paragraphs: readonly (string | undefined)[], tags: readonly string[]): string[] {
  const text = [...paragraphs.map((paragraph) => paragraph && prose(paragraph)), tags.join('\n')]
    .filter(Boolean)
    .join('\n\n')
  return text ? [text] : []
}

/** The JSDoc of a type, as ts-morph takes it. */
export const elementDocs = (element: Described, language: string, lead?: string): string[] =>
  jsDoc(
    [lead, summaryOf(element, language)],
    [...(element.urn ? [element.urn] : []), ...element.see].map((link) => tag('see', link)),
  )

export function fieldDocs(field: Field, language: string): string[] {
  const { property, shape } = field
  const example = exampleOf(field)
  const initial = shape.kind === 'enum' ? shape.defaultMember?.json : undefined
  return jsDoc(
    [
      summaryOf(property, language),
      factsOf(shape, language)
        .map((fact) => `- ${fact}`)
        .join('\n'),
    ],
    [
      ...(example === undefined ? [] : [tag('example', JSON.stringify(example))]),
      ...(initial === undefined ? [] : [tag('default', JSON.stringify(initial))]),
      ...property.see.map((link) => tag('see', link)),
    ],
  )
}
