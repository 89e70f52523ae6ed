import { nearest } from '../diagnostics/suggest.ts'
import { itemsOf, objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import { lineageOf } from '../model/uses.ts'
import { identityOf } from '../model/values.ts'
import { SAMM_E, UNIT } from '../vocabulary/namespaces.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { checkConstraintsOf } from './constraints.ts'
import { declaredTypeOf, fitOf, reportWrongType, showType } from './data-types.ts'
import type { Scope } from './scope.ts'
import { checkStructuredValue } from './structured-values.ts'

export function checkCharacteristic(scope: Scope): void {
  const { node, linker, kind } = scope
  const type = declaredTypeOf(node, linker)
  const unfit = (expected: string): void =>
    scope.report(
      'unfit-data-type',
      { subject: scope.subject, expected, actual: showType(scope, type!) },
      objectOf(node, samm.dataType),
    )

  if (kind === 'Trait') checkConstraintsOf(scope)
  else if (kind === 'Enumeration' || kind === 'State') checkEnumeration(scope)
  else if (kind === 'StructuredValue') checkStructuredValue(scope)
  else if (kind === 'Duration') checkUnitOfTime(scope)
  else if (kind === 'SingleEntity' && typeof type === 'string') unfit('an Entity')
  else if (
    kind === 'Either' &&
    linker.follow(node, sammC.left) &&
    linker.follow(node, sammC.left) === linker.follow(node, sammC.right)
  ) {
    scope.report('equal-sides', { subject: scope.subject }, objectOf(node, sammC.right))
  }
  if (
    kind === 'TimeSeries' &&
    type &&
    (typeof type === 'string' ||
      !lineageOf(type, linker)
        .slice(1)
        .some(({ iri }) => iri === `${SAMM_E}TimeSeriesEntity`))
  ) {
    unfit('an Entity that extends samm-e:TimeSeriesEntity')
  }
  // With both, the Characteristic of the members wins, as it does in ESMF.
  const element = linker.is(node, 'Collection')
    ? objectOf(node, sammC.elementCharacteristic)
    : undefined
  if (element && objectOf(node, samm.dataType)) {
    const data = {
      subject: scope.subject,
      attribute: 'samm:dataType and samm-c:elementCharacteristic together',
      max: 1,
      actual: 2,
    }
    scope.reportBeyondEsmf('too-many-values', { ...data, blocks: false }, element)
  }
}

function checkUnitOfTime(scope: Scope): void {
  const { node, linker } = scope
  const isOfTime = (unit: Node | undefined): boolean =>
    !!unit &&
    objectsOf(unit, samm.quantityKind).some(
      (kind) => kind.kind === 'iri' && kind.iri === `${UNIT}time`,
    )
  for (const term of objectsOf(node, sammC.unit)) {
    const unit = linker.nodeOf(term)
    if (
      !unit ||
      !linker.is(unit, 'Unit') ||
      isOfTime(unit) ||
      isOfTime(linker.follow(unit, samm.referenceUnit))
    )
      continue
    scope.report(
      'unfit-data-type',
      { subject: scope.subject, expected: 'a unit of time', actual: scope.show(term) },
      term,
    )
  }
}

function checkEnumeration(scope: Scope): void {
  const { node, linker } = scope
  const type = declaredTypeOf(node, linker)
  const list = objectOf(node, sammC.values)
  const values = itemsOf(node, sammC.values)
  if (list?.kind === 'list' && !values.length)
    scope.report(
      'empty-list',
      { subject: scope.subject, attribute: 'samm-c:values', blocks: true },
      list,
    )

  const seen = new Set<Node | string>()
  const misfits = []
  for (const term of values) {
    const identity = identityOf(term, linker)
    if (seen.has(identity))
      scope.report('repeated-member', { subject: scope.subject, member: scope.show(term) }, term)
    seen.add(identity)
    const fit = type && fitOf(term, type, linker)
    if (linker.is(linker.nodeOf(term), 'Property'))
      scope.report(
        'property-as-value',
        { subject: scope.subject, property: scope.show(term) },
        term,
      )
    else if (fit && fit !== 'exact' && fit !== 'reported')
      misfits.push({ term, blocks: fit === 'wrong' })
  }
  if (
    values.length &&
    values.every(
      (term) => term.kind === 'literal' && type && fitOf(term, type, linker) === 'reported',
    )
  ) {
    scope.report(
      'unsatisfiable',
      { subject: scope.subject, reason: 'none of its values is well-formed' },
      list,
    )
  }
  // When every value is off, the fault is the one data type.
  const reported =
    misfits.length === values.length
      ? [misfits.find(({ blocks }) => blocks) ?? misfits[0]]
      : misfits
  for (const misfit of reported)
    if (misfit) reportWrongType(scope, 'value', misfit.term, type!, misfit.blocks)

  for (const term of scope.kind === 'State' && list ? objectsOf(node, sammC.defaultValue) : []) {
    if (seen.has(identityOf(term, linker)) || (type && fitOf(term, type, linker) === 'reported'))
      continue
    const suggestion = nearest(
      scope.show(term),
      values.map((value) => scope.show(value)),
    )[0]
    scope.report(
      'default-not-listed',
      { subject: scope.subject, value: scope.show(term), suggestion },
      term,
    )
  }
}
