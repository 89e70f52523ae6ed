import { isSet, objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import type { UseNode } from '../model/uses.ts'
import { scalarIri } from '../vocabulary/datatypes.ts'
import { samm } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

/**
 * Checks the brackets around a Property in a list. `inherited` has the IRIs of the Properties that
 * the list's owner inherits.
 */
export function checkMarks(scope: Scope, use: UseNode, inherited: ReadonlySet<string>): void {
  const { marks } = use
  if (!marks) return
  const data = { subject: scope.subject, property: scope.short(use.predicate) }
  if (use.property === marks) {
    checkExtension(scope, use, inherited)
  } else if (scope.is('Operation', 'Event')) {
    scope.report('marked-parameter', data, marks)
  } else if (scope.is('AbstractEntity')) {
    // SAMM has no rules for these brackets.
  } else if (scope.linker.is(use.property, 'AbstractProperty')) {
    reportAbstractProperty(scope, use)
  } else if (saysNothing(scope, marks)) {
    scope.report('needless-use-node', data, objectOf(marks, samm.optional) ?? marks)
  }

  const reason = scope.is('Entity') && whyCannotBeHidden(marks)
  if (reason) scope.report('invalid-not-in-payload', { ...data, reason }, marks)
}

/** Checks brackets that give an abstract Property its Characteristic. */
function checkExtension(scope: Scope, use: UseNode, inherited: ReadonlySet<string>): void {
  const blocks = !objectOf(use.property, samm.characteristic)
  const mayExtend =
    scope.is('AbstractEntity') || inherited.has(use.predicate) || hasLostParent(scope)
  if (mayExtend && !blocks) return
  const data = { subject: scope.subject, property: scope.short(use.predicate), blocks }
  scope.report('invalid-extension', data, use.property)
}

/** A parent that is missing has been reported as such. */
function hasLostParent({ node, linker }: Scope): boolean {
  if (objectOf(node, samm.extends)?.kind !== 'iri') return false
  const parent = linker.follow(node, samm.extends)
  return !parent || !linker.kindOf(parent)
}

function reportAbstractProperty(scope: Scope, use: UseNode): void {
  const data = {
    subject: scope.subject,
    attribute: 'samm:properties',
    expected: 'a Property',
    actual: `the ${scope.label(use.property)}`,
    blocks: true,
  }
  scope.report('wrong-property-use', data, use.marks)
}

const isBoolean = (term: Term): boolean =>
  term.kind === 'literal' &&
  term.datatype === scalarIri('boolean') &&
  /^(true|false|1|0)$/.test(term.value)

function saysNothing(scope: Scope, marks: Node): boolean {
  const flags = [...objectsOf(marks, samm.optional), ...objectsOf(marks, samm.notInPayload)]
  // A flag that is not a boolean has been reported as such.
  if (!flags.every(isBoolean)) return false
  if (objectOf(marks, samm.payloadName) || isSet(marks, samm.optional)) return false
  return !scope.is('Entity') || !isSet(marks, samm.notInPayload)
}

function whyCannotBeHidden(marks: Node): string | undefined {
  if (!isSet(marks, samm.notInPayload)) return undefined
  if (isSet(marks, samm.optional)) return 'it is optional too'
  return objectOf(marks, samm.payloadName) ? 'it has a samm:payloadName too' : undefined
}
