import { leavesOf, type Node, type Term } from '../migrate/graph.ts'
import type { UseNode } from '../model/uses.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { baseOf, declaredTypeOf, isScalarType, type ValueType } from './data-types.ts'
import { checkLiteral } from './literals.ts'
import { resolveReference } from './references.ts'
import type { Scope } from './scope.ts'
import { describeWrongType, fitOf } from './value-types.ts'

/**
 * SAMM's own rules check a literal or a list only for a Property that the Entity lists without
 * brackets.
 */
const isSeenByEsmf = (use: UseNode): boolean => !use.marks

/** What an Entity instance gives for one Property: the right number of values, each of its type. */
export function checkAssertion(scope: Scope, use: UseNode, terms: readonly Term[]): void {
  const { linker } = scope
  const blocks = !use.notInPayload
  if (!terms.length && !use.optional) {
    const missing = `a value for ${scope.short(use.predicate)}`
    scope.report('missing-part', { subject: scope.subject, missing, blocks })
  }
  for (const leaf of terms.flatMap(leavesOf)) {
    if (leaf.kind === 'literal') checkLiteral(scope, leaf, blocks)
    else resolveReference(scope, leaf, use.predicate, true)
  }

  const characteristic = linker.follow(use.property, samm.characteristic)
  const isCollection = linker.is(baseOf(characteristic, linker), 'Collection')
  if (terms.length > 1 && (isCollection || !areTranslations(terms))) {
    const attribute = scope.short(use.predicate)
    const data = { subject: scope.subject, attribute, max: 1, actual: terms.length, blocks: true }
    scope.report('too-many-values', data, terms[1])
  }
  for (const term of terms) checkForm(scope, use, term, characteristic, 0)
}

/** Whether the terms are texts, each in a language of its own. Together they are one value. */
function areTranslations(terms: readonly Term[]): boolean {
  const languages = terms.flatMap((term) => (term.kind === 'literal' && term.language) || [])
  return new Set(languages).size === terms.length
}

/**
 * Checks that a value is a list where its Characteristic is a collection, and then the type of what
 * it holds.
 */
function checkForm(
  scope: Scope,
  use: UseNode,
  term: Term,
  characteristic: Node | undefined,
  depth: number,
): void {
  const { linker } = scope
  const base = baseOf(characteristic, linker)
  if (!base || depth > LIMITS.nesting) return
  if (linker.is(base, 'Either')) return reportValueOfEither(scope, use, term)

  const type = declaredTypeOf(base, linker)
  const members = term.kind === 'list' ? term.items : [term]
  if (!linker.is(base, 'Collection')) {
    // The translations of a text may stand in a list.
    const leaves = type === 'langString' && members.length ? members : [term]
    return checkTypes(scope, use, leaves, type)
  }

  if (term.kind !== 'list' || (type && !members.length)) {
    const data = { subject: scope.subject, property: scope.short(use.predicate) }
    if (isSeenByEsmf(use)) scope.report('list-required', data, term)
    else scope.reportBeyondEsmf('list-required', data, term)
  }
  const element = linker.follow(base, sammC.elementCharacteristic)
  if (!element) return checkTypes(scope, use, members, type)
  for (const member of members) checkForm(scope, use, member, element, depth + 1)
}

function checkTypes(scope: Scope, use: UseNode, leaves: readonly Term[], type?: ValueType): void {
  if (!type) return
  for (const leaf of leaves) {
    const fit = fitOf(leaf, type, scope.linker)
    if (fit !== 'wrong' && fit !== 'usable') continue
    const data = {
      subject: `${scope.short(use.predicate)} in ${scope.subject}`,
      role: 'value',
      ...describeWrongType(scope, leaf, type),
      blocks: fit === 'wrong' && !use.notInPayload,
    }
    const isScalar = leaf.kind === 'literal' && isScalarType(type)
    if (isSeenByEsmf(use) || !isScalar) scope.report('value-of-wrong-type', data, leaf)
    else scope.reportBeyondEsmf('value-of-wrong-type', data, leaf)
  }
}

function reportValueOfEither(scope: Scope, use: UseNode, term: Term): void {
  const data = {
    subject: scope.subject,
    attribute: scope.short(use.predicate),
    expected: 'no value, since an instance cannot pick a side of an Either,',
    actual: scope.describe(term),
    blocks: true,
  }
  scope.report('wrong-type-reference', data, term)
}
