import { nearest } from '../diagnostics/suggest.ts'
import { objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { identityOf } from '../model/values.ts'
import { sammC } from '../vocabulary/terms.ts'
import { declaredTypeOf, type ValueType } from './data-types.ts'
import type { Scope } from './scope.ts'
import { fitOf, reportWrongType } from './value-types.ts'

/** The values of an Enumeration, and the default of a State. */
export function checkEnumeration(scope: Scope): void {
  const { node, linker, subject } = scope
  const list = objectOf(node, sammC.values)
  if (!list) return
  const values = list.kind === 'list' ? list.items : []
  if (list.kind === 'list' && !values.length) {
    scope.report('empty-list', { subject, attribute: 'samm-c:values', blocks: true }, list)
  }
  checkMembers(scope, values)
  const type = declaredTypeOf(node, linker)
  if (type && values.length) checkMemberTypes(scope, list, values, type)
  if (scope.kind === 'State') checkDefault(scope, values, type)
}

const isProperty = ({ linker }: Scope, term: Term): boolean =>
  linker.is(linker.nodeOf(term), 'Property')

function checkMembers(scope: Scope, values: readonly Term[]): void {
  const { subject } = scope
  const seen = new Set<Node | string>()
  for (const term of values) {
    const identity = identityOf(term, scope.linker)
    if (seen.has(identity))
      scope.report('repeated-member', { subject, member: scope.show(term) }, term)
    seen.add(identity)
    if (isProperty(scope, term)) {
      scope.report('property-as-value', { subject, property: scope.show(term) }, term)
    }
  }
}

function checkMemberTypes(
  scope: Scope,
  list: Term,
  values: readonly Term[],
  type: ValueType,
): void {
  const members = values.map((term) => ({ term, fit: fitOf(term, type, scope.linker) }))
  if (members.every(({ term, fit }) => term.kind === 'literal' && fit === 'reported')) {
    const reason = 'none of its values is well-formed'
    scope.report('unsatisfiable', { subject: scope.subject, reason }, list)
  }

  let misfits = members.filter(
    ({ term, fit }) => fit !== 'exact' && fit !== 'reported' && !isProperty(scope, term),
  )
  // When every value is off, the fault is the one data type.
  if (misfits.length === members.length) {
    const worst = misfits.find(({ fit }) => fit === 'wrong')
    misfits = worst ? [worst] : misfits.slice(0, 1)
  }
  for (const { term, fit } of misfits) reportWrongType(scope, 'value', term, type, fit === 'wrong')
}

function checkDefault(scope: Scope, values: readonly Term[], type: ValueType | undefined): void {
  const { node, linker, subject } = scope
  const listed = new Set(values.map((term) => identityOf(term, linker)))
  for (const term of objectsOf(node, sammC.defaultValue)) {
    if (listed.has(identityOf(term, linker))) continue
    if (type && fitOf(term, type, linker) === 'reported') continue
    const value = scope.show(term)
    const shownValues = values.map((each) => scope.show(each))
    const [suggestion] = nearest(value, shownValues)
    scope.report('default-not-listed', { subject, value, suggestion }, term)
  }
}
