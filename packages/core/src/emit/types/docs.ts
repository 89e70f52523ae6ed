import type { Constraint } from '../../model/characteristics.ts'
import type { Described, Unit } from '../../model/elements.ts'
import { isQuantifiable } from '../../model/guards.ts'
import { textIn } from '../../model/text.ts'
import { stringifyExactJson } from '../../payload/exact-json.ts'
import type { Field, Shape } from '../../payload/shape.ts'
import { exactExampleOf, exactJsonOf } from '../../payload/value.ts'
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

function between(min: number | undefined, max: number | undefined): string {
  const limits = []
  if (min !== undefined) limits.push(`at least ${min}`)
  if (max !== undefined) limits.push(`at most ${max}`)
  return limits.join(', ')
}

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
      const bounds = []
      if (minValue) bounds.push(`${BOUNDS[lowerBoundDefinition]} ${minValue.lexical}`)
      if (maxValue) bounds.push(`${BOUNDS[upperBoundDefinition]} ${maxValue.lexical}`)
      return bounds.length ? `Range: ${bounds.join(', ')}` : undefined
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
  const name = textIn(unit.preferredName, language) ?? unit.name
  return unit.symbol ? `Unit: ${name} (${unit.symbol})` : `Unit: ${name}`
}

/** What the TypeScript type of a shape does not say. */
function factsOf(shape: Shape, language: string): string[] {
  const facts: string[] = []
  if (shape.kind === 'array') {
    const length = between(shape.minItems, shape.maxItems)
    if (length) facts.push(`Members: ${length}`)
    if (shape.unique) facts.push('No duplicates')
    return [...facts, ...factsOf(shape.items, language)]
  }
  const isNarrower = shape.kind === 'scalar' && shape.type !== 'string' && shape.type !== 'boolean'
  if (isNarrower) facts.push(`Type: \`${shortIri(scalarIri(shape.type))}\``)
  const unit = shape.base && isQuantifiable(shape.base) ? shape.base.unit : undefined
  if (unit) facts.push(unitFact(unit, language))
  return [...facts, ...shape.constraints.flatMap((constraint) => constraintFact(constraint) ?? [])]
}

const summaryOf = (element: Described, language: string): string | undefined =>
  textIn(element.description, language) ?? textIn(element.preferredName, language)

const tag = (name: string, text: string): string => `@${name} ${prose(text)}`

function jsDoc(paragraphs: readonly (string | undefined)[], tags: readonly string[]): string[] {
  const texts = paragraphs.map((paragraph) => prose(paragraph ?? ''))
  const text = [...texts, tags.join('\n')].filter(Boolean).join('\n\n')
  return text ? [text] : []
}

/** The JSDoc of a type, as ts-morph takes it. */
export function elementDocs(element: Described, language: string, lead?: string): string[] {
  const links = element.urn ? [element.urn, ...element.see] : element.see
  const tags = links.map((link) => tag('see', link))
  return jsDoc([lead, summaryOf(element, language)], tags)
}

/** The description alone. */
export const summaryDocs = (element: Described, language: string): string[] =>
  jsDoc([summaryOf(element, language)], [])

export function fieldDocs(field: Field, language: string): string[] {
  const { property, shape } = field
  const facts = factsOf(shape, language).map((fact) => `- ${fact}`)
  const example = exactExampleOf(field)
  const defaultMember = shape.kind === 'enum' ? shape.defaultMember : undefined
  const tags = []
  if (example !== undefined) tags.push(tag('example', stringifyExactJson(example)))
  if (defaultMember) tags.push(tag('default', stringifyExactJson(exactJsonOf(defaultMember.value))))
  for (const link of property.see) tags.push(tag('see', link))
  return jsDoc([summaryOf(property, language), facts.join('\n')], tags)
}
