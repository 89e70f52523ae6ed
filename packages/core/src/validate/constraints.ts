import { literalOf, objectOf } from '../migrate/graph.ts'
import { magnitudeOf } from '../payload/order.ts'
import { scalarNamed } from '../vocabulary/datatypes.ts'
import { isLanguageCode, whyInvalidTag } from '../vocabulary/language-tags.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { isWellFormed } from './literals.ts'
import { checkPattern } from './patterns.ts'
import type { Scope } from './scope.ts'

/** A Constraint on its own. Whether it suits the values is a question for its Trait. */
export function checkConstraint(scope: Scope): void {
  switch (scope.kind) {
    case 'Constraint':
      return scope.report('plain-constraint', { subject: scope.subject })
    case 'RangeConstraint':
    case 'LengthConstraint':
      return checkBounds(scope)
    case 'RegularExpressionConstraint':
      return checkRegularExpression(scope)
    case 'LanguageConstraint':
      return checkLanguageCode(scope)
    case 'LocaleConstraint':
      return checkLocaleCode(scope)
  }
}

function checkRegularExpression(scope: Scope): void {
  const pattern = literalOf(scope.node, samm.value)
  if (pattern) checkPattern(scope, pattern)
}

function checkLanguageCode(scope: Scope): void {
  const code = literalOf(scope.node, sammC.languageCode)
  if (!code || isLanguageCode(code.value)) return
  scope.report('invalid-language-code', { value: scope.show(code) }, code)
}

function checkLocaleCode(scope: Scope): void {
  const code = literalOf(scope.node, sammC.localeCode)
  const reason = code && whyInvalidTag(code.value)
  if (reason) scope.report('invalid-locale-code', { value: scope.show(code), reason }, code)
}

function checkBounds(scope: Scope): void {
  const { node, subject } = scope
  if (!objectOf(node, sammC.minValue) && !objectOf(node, sammC.maxValue)) {
    const missing = 'a samm-c:minValue or a samm-c:maxValue'
    return scope.report('missing-part', { subject, missing, blocks: false })
  }
  const min = literalOf(node, sammC.minValue)
  const max = literalOf(node, sammC.maxValue)
  if (!min || !max || !isWellFormed(min) || !isWellFormed(max)) return
  const type = scalarNamed(min.datatype)
  if (type && magnitudeOf(min.value, type) > magnitudeOf(max.value, type)) {
    const reason = `its minimum ${min.value} is above its maximum ${max.value}`
    scope.report('unsatisfiable', { subject, reason }, max)
  }
}
