import { itemsOf, literalOf, objectOf, type LiteralTerm, type Term } from '../migrate/graph.ts'
import { execute } from '../payload/pattern.ts'
import { isTextual } from '../vocabulary/datatypes.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { checkPattern, reportSlowPattern } from './constraints.ts'
import { baseOf, declaredTypeOf, showType } from './data-types.ts'
import type { Scope } from './scope.ts'

export function checkStructuredValue(scope: Scope): void {
  const { node, linker, subject } = scope
  const type = declaredTypeOf(node, linker)
  if (type && (typeof type !== 'string' || !isTextual(type))) {
    scope.report(
      'unfit-data-type',
      { subject, expected: 'a type whose values are strings', actual: showType(scope, type) },
      objectOf(node, samm.dataType),
    )
  }
  const list = objectOf(node, sammC.elements)
  const elements = itemsOf(node, sammC.elements)
  if (list?.kind === 'list' && !elements.length)
    scope.report('empty-list', { subject, attribute: 'samm-c:elements', blocks: false }, list)
  else if (elements.length && elements.every(({ kind }) => kind === 'literal'))
    scope.report(
      'missing-part',
      { subject, missing: 'a Property among its elements', blocks: false },
      list,
    )
  for (const term of elements) checkPart(scope, term)
  const rule = literalOf(node, sammC.deconstructionRule)
  if (rule) checkRule(scope, rule, elements)
}

function checkPart(scope: Scope, term: Term): void {
  const { linker, subject } = scope
  const property = linker.nodeOf(term)
  const base =
    property && linker.is(property, 'Property')
      ? baseOf(linker.follow(property, samm.characteristic), linker)
      : undefined
  const type = declaredTypeOf(base, linker)
  if (base && linker.is(base, 'Collection', 'Either', 'StructuredValue')) {
    scope.report(
      'unfit-part',
      { subject, property: scope.show(term), kind: linker.kindOf(base)! },
      term,
    )
  } else if (type && typeof type !== 'string') {
    scope.report(
      'unfit-data-type',
      {
        subject,
        expected: 'parts with a scalar type',
        actual: `${scope.show(term)}, which is a ${showType(scope, type)}`,
      },
      term,
    )
  }
}

/** Joins the examples of the parts, takes the result apart by the rule, and expects the examples back. */
function checkRule(scope: Scope, rule: LiteralTerm, elements: readonly Term[]): void {
  const pattern = checkPattern(scope, rule)
  const texts = elements.map((term) => {
    const property = scope.linker.nodeOf(term)
    return term.kind === 'literal'
      ? term.value
      : property && literalOf(property, samm.exampleValue)?.value
  })
  const examples = texts.filter((_, index) => elements[index]!.kind !== 'literal')
  if (!pattern || !examples.length || texts.includes(undefined)) return
  const text = texts.join('')
  const match = execute(pattern, text)
  if (match === 'timeout') return reportSlowPattern(scope, rule)
  const groups = match?.slice(1) ?? []
  const differing = groups.findIndex((group, index) => group !== examples[index])
  const reason = !match
    ? `does not match ${JSON.stringify(text)}, which the examples of its elements make`
    : groups.length !== examples.length
      ? `has ${groups.length} groups for ${examples.length} Properties`
      : differing >= 0
        ? `gives ${JSON.stringify(groups[differing] ?? '')} as group ${differing + 1}, but the example is ${JSON.stringify(examples[differing])}`
        : undefined
  if (reason) scope.report('unfit-deconstruction', { subject: scope.subject, reason }, rule)
}
