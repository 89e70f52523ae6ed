import {
  literalOf,
  objectOf,
  objectsOf,
  type LiteralTerm,
  type Node,
  type Located,
  type Term,
} from '../migrate/graph.ts'
import { magnitudeOf } from '../payload/order.ts'
import { readPattern } from '../payload/pattern.ts'
import type { Pattern } from '../payload/shape.ts'
import { isTextual, SCALARS, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import {
  baseOf,
  declaredTypeOf,
  leafTypeOf,
  showType,
  wrongTypeOf,
  type ValueType,
} from './data-types.ts'
import { faultOfTag, isLanguageCode } from './language-tags.ts'
import { isWellFormed } from './literals.ts'
import type { Scope } from './scope.ts'

/** A Constraint on its own. */
export function checkConstraint(scope: Scope): void {
  const { node, kind, subject } = scope
  const [language, locale, pattern] = [
    literalOf(node, sammC.languageCode),
    literalOf(node, sammC.localeCode),
    literalOf(node, samm.value),
  ]
  if (kind === 'Constraint') scope.report('plain-constraint', { subject })
  if (kind === 'RangeConstraint' || kind === 'LengthConstraint') checkBounds(scope)
  if (kind === 'RegularExpressionConstraint' && pattern) checkPattern(scope, pattern)
  if (kind === 'LanguageConstraint' && language && !isLanguageCode(language.value))
    scope.report('invalid-language-code', { value: scope.show(language) }, language)
  const reason = kind === 'LocaleConstraint' && locale && faultOfTag(locale.value)
  if (reason) scope.report('invalid-locale-code', { value: scope.show(locale), reason }, locale)
}

function checkBounds(scope: Scope): void {
  const { node, subject } = scope
  if (!objectOf(node, sammC.minValue) && !objectOf(node, sammC.maxValue)) {
    return scope.report('missing-part', {
      subject,
      missing: 'a samm-c:minValue or a samm-c:maxValue',
      blocks: false,
    })
  }
  const [min, max] = [literalOf(node, sammC.minValue), literalOf(node, sammC.maxValue)]
  const type = min && scalarNamed(min.datatype)
  if (
    type &&
    max &&
    isWellFormed(min) &&
    isWellFormed(max) &&
    magnitudeOf(min.value, type) > magnitudeOf(max.value, type)
  ) {
    scope.report(
      'unsatisfiable',
      { subject, reason: `its minimum ${min.value} is above its maximum ${max.value}` },
      max,
    )
  }
}

export function checkPattern(scope: Scope, term: LiteralTerm): Pattern | undefined {
  const pattern = readPattern(term.value)
  if (typeof pattern !== 'string') return pattern
  scope.report(
    'invalid-pattern',
    { subject: scope.subject, pattern: term.value, reason: pattern },
    term,
  )
  return undefined
}

export const reportSlowPattern = (scope: Scope, located: Located): void =>
  scope.report(
    'limit',
    {
      what: `The time that a pattern of ${scope.subject} backtracks on its value, in milliseconds,`,
      limit: LIMITS.patternTime,
    },
    located,
  )

const isOrdered = (type: ValueType): type is ScalarName =>
  typeof type === 'string' &&
  (SCALARS[type].json === 'number' || /date|time|duration|^g[A-Z]/i.test(type))

/** Whether the Constraints of a Trait suit the values that they restrict. */
export function checkConstraintsOf(scope: Scope): void {
  const { node, linker } = scope
  const base = baseOf(node, linker)
  if (!base) return
  const type = leafTypeOf(base, linker)
  // SAMM's own rules see only a data type that the base declares itself.
  const isDeclared = declaredTypeOf(base, linker) !== undefined
  for (const term of objectsOf(node, sammC.constraint)) {
    const constraint = linker.nodeOf(term)
    const kind = constraint && linker.is(constraint, 'Constraint') && linker.kindOf(constraint)
    if (
      !kind ||
      kind === 'Constraint' ||
      (kind === 'LengthConstraint' && linker.is(base, 'Collection'))
    )
      continue
    const subject = scope.label(constraint)
    const about = scope.about(constraint)
    const ignored = (): void =>
      about.report(
        'ignored-constraint',
        { subject, actual: type ? showType(scope, type) : 'an Either' },
        term,
      )
    const unfit = (expected: string): void =>
      isDeclared
        ? about.report(
            'unfit-data-type',
            { subject, expected, actual: showType(scope, type!) },
            term,
          )
        : ignored()
    if (!type) {
      if (linker.is(base, 'Either')) ignored()
    } else if (kind === 'RangeConstraint') {
      if (checkBoundTypes(about, constraint, term, type, isDeclared) && !isOrdered(type)) ignored()
    } else if (kind === 'FixedPointConstraint') {
      if (
        type !== 'decimal' &&
        (isDeclared || typeof type !== 'string' || SCALARS[type].json !== 'number')
      )
        unfit('xsd:decimal')
    } else if (typeof type !== 'string' || !isTextual(type)) {
      if (kind === 'LengthConstraint') unfit('a collection or a type whose values are strings')
      else if (kind === 'RegularExpressionConstraint') unfit('a type whose values are strings')
      else ignored()
    }
  }
}

/** Returns whether the bounds have the type of the values. */
function checkBoundTypes(
  scope: Scope,
  constraint: Node,
  use: Term,
  type: ValueType,
  isDeclared: boolean,
): boolean {
  const before = scope.faults.length
  for (const bound of [
    literalOf(constraint, sammC.minValue),
    literalOf(constraint, sammC.maxValue),
  ]) {
    if (!bound || !isWellFormed(bound) || scalarNamed(bound.datatype) === type) continue
    // A Constraint from another file is not at fault for its use here.
    const located = bound.document === use.document ? bound : use
    const data = wrongTypeOf(scope, 'bound', bound, type, scope.label(constraint))
    if (isDeclared) scope.report('value-of-wrong-type', { ...data, blocks: false }, located)
    else scope.reportBeyondEsmf('value-of-wrong-type', { ...data, blocks: false }, located)
  }
  return scope.faults.length === before
}
