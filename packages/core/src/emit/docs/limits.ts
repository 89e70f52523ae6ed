import type { Constraint, RangeConstraint } from '../../model/characteristics.ts'
import { stringifyExactJson, type ExactJson } from '../../payload/exact-json.ts'
import type { EnumShape, Shape } from '../../payload/shape.ts'
import { exactJsonOf } from '../../payload/value.ts'
import { joined, markup, type Content } from '../outline/markup.ts'
import { shorten } from '../outline/summary.ts'
import { linkTo, type Page } from './page.ts'

const MOST_VALUES = 6

function describeSpan(min: number | undefined, max: number | undefined): string {
  if (min === undefined && max === undefined) return 'any'
  if (min === undefined) return `at most ${max}`
  if (max === undefined) return `at least ${min}`
  return min === max ? `${min}` : `${min} to ${max}`
}

const BOUND_SIGNS = { AT_LEAST: '≥', GREATER_THAN: '>', AT_MOST: '≤', LESS_THAN: '<' }

function describeRange(range: RangeConstraint): string {
  const { minValue, maxValue, lowerBoundDefinition, upperBoundDefinition } = range
  const bounds: string[] = []
  if (minValue) bounds.push(`${BOUND_SIGNS[lowerBoundDefinition]} ${minValue.lexical}`)
  if (maxValue) bounds.push(`${BOUND_SIGNS[upperBoundDefinition]} ${maxValue.lexical}`)
  return bounds.length ? bounds.join(' and ') : range.name
}

/** A Constraint in a few words. A length counts the members of a collection. */
function describeConstraint(constraint: Constraint, shape: Shape): string {
  switch (constraint.kind) {
    case 'RangeConstraint':
      return describeRange(constraint)
    case 'LengthConstraint': {
      const counted = shape.kind === 'array' ? 'items' : 'length'
      return `${counted}: ${describeSpan(constraint.minValue, constraint.maxValue)}`
    }
    case 'RegularExpressionConstraint':
      return `pattern ${shorten(constraint.value, 40)}`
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

export const renderJson = (json: ExactJson): Content =>
  markup`<code>${shorten(stringifyExactJson(json), 80)}</code>`

function renderMembers({ members, base, of }: EnumShape, page: Page): Content {
  const areInstances = of.kind === 'entity'
  const shown = members.slice(0, MOST_VALUES).map(({ value }) => {
    return areInstances && 'name' in value ? linkTo(value, page) : renderJson(exactJsonOf(value))
  })
  const list = joined(shown, areInstances ? ', ' : ' ')
  const hidden = members.length - MOST_VALUES
  const more = hidden > 0 && [' and ', linkTo(base, page, `${hidden} more`)]
  return markup`<span><i>one of</i> ${list}${more}</span> `
}

/**
 * What restricts the values of a shape, and of its members: Constraints and the values of an
 * Enumeration.
 */
export function renderLimits(
  shape: Shape,
  page: Page,
  shown: ReadonlySet<Constraint> = new Set(),
): Content[] {
  const own = shape.constraints.filter((constraint) => !shown.has(constraint))
  const limits: Content[] = own.map((constraint) => {
    const link = linkTo(constraint, page, describeConstraint(constraint, shape))
    return markup`<span class="limit">${link}</span> `
  })
  if (shape.kind === 'enum') return [...limits, renderMembers(shape, page)]
  if (shape.kind !== 'array') return limits
  return [...limits, ...renderLimits(shape.items, page, new Set([...shown, ...own]))]
}
