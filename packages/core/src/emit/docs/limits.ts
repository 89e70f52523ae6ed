import type { Constraint } from '../../model/characteristics.ts'
import type { EnumShape, Shape } from '../../payload/shape.ts'
import { joined, markup, type Content } from '../outline/markup.ts'
import { shortened } from '../outline/summary.ts'
import { linkTo, type Page } from './page.ts'

const MOST_VALUES = 6

function spanOf(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? 'any' : `at most ${max}`
  return max === undefined ? `at least ${min}` : min === max ? `${min}` : `${min} to ${max}`
}

/** A Constraint in a few words. A length counts the members of a collection. */
function wordsFor(constraint: Constraint, shape: Shape): string {
  switch (constraint.kind) {
    case 'RangeConstraint': {
      const { minValue, maxValue, lowerBoundDefinition, upperBoundDefinition } = constraint
      const lower =
        minValue && `${lowerBoundDefinition === 'AT_LEAST' ? '≥' : '>'} ${minValue.lexical}`
      const upper =
        maxValue && `${upperBoundDefinition === 'AT_MOST' ? '≤' : '<'} ${maxValue.lexical}`
      return [lower, upper].filter(Boolean).join(' and ') || constraint.name
    }
    case 'LengthConstraint':
      return `${shape.kind === 'array' ? 'items' : 'length'}: ${spanOf(constraint.minValue, constraint.maxValue)}`
    case 'RegularExpressionConstraint':
      return `pattern ${shortened(constraint.value, 40)}`
    case 'EncodingConstraint':
      return `encoding ${constraint.value}`
    case 'LanguageConstraint':
      return `language ${constraint.languageCode}`
    case 'LocaleConstraint':
      return `locale ${constraint.localeCode}`
    case 'FixedPointConstraint':
      return `digits: ${constraint.integer} before the point, ${constraint.scale} after`
    case 'Constraint':
      return constraint.name
  }
}

export const jsonCode = (json: unknown): Content =>
  markup`<code>${shortened(JSON.stringify(json), 80)}</code>`

function membersOf({ members, base, of }: EnumShape, page: Page): Content {
  const shown = members
    .slice(0, MOST_VALUES)
    .map(({ value, json }) =>
      of.kind === 'entity' && 'name' in value ? linkTo(value, page) : jsonCode(json),
    )
  const more = members.length > MOST_VALUES && [
    ' and ',
    linkTo(base, page, `${members.length - MOST_VALUES} more`),
  ]
  return markup`<span><i>one of</i> ${joined(shown, of.kind === 'entity' ? ', ' : ' ')}${more}</span> `
}

/** What restricts the values of a shape, and of its members: Constraints and the values of an Enumeration. */
export function limitsOf(
  shape: Shape,
  page: Page,
  told: ReadonlySet<Constraint> = new Set(),
): Content[] {
  const own = shape.constraints.filter((constraint) => !told.has(constraint))
  return [
    ...own.map(
      (constraint) =>
        markup`<span class="limit">${linkTo(constraint, page, wordsFor(constraint, shape))}</span> `,
    ),
    ...(shape.kind === 'enum' ? [membersOf(shape, page)] : []),
    ...(shape.kind === 'array' ? limitsOf(shape.items, page, new Set([...told, ...own])) : []),
  ]
}
