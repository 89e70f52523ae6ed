import { objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import { lineageOf } from '../model/uses.ts'
import { SAMM_E, UNIT } from '../vocabulary/namespaces.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { declaredTypeOf, isScalarType, reportUnfitDataType } from './data-types.ts'
import { checkEnumeration } from './enumerations.ts'
import type { Scope } from './scope.ts'
import { checkStructuredValue } from './structured-values.ts'
import { checkTrait } from './traits.ts'

/** The rules that a Characteristic has by its class. */
export function checkCharacteristic(scope: Scope): void {
  if (scope.is('Trait')) checkTrait(scope)
  if (scope.is('Enumeration')) checkEnumeration(scope)
  if (scope.is('StructuredValue')) checkStructuredValue(scope)
  if (scope.is('Duration')) checkUnitOfTime(scope)
  if (scope.is('SingleEntity')) checkSingleEntity(scope)
  if (scope.is('Either')) checkSidesDiffer(scope)
  if (scope.is('TimeSeries')) checkTimeSeries(scope)
  if (scope.is('Collection')) checkOneMemberType(scope)
}

function checkSingleEntity(scope: Scope): void {
  const type = declaredTypeOf(scope.node, scope.linker)
  if (isScalarType(type)) reportUnfitDataType(scope, type, 'an Entity')
}

function checkSidesDiffer(scope: Scope): void {
  const { node, linker } = scope
  const left = linker.follow(node, sammC.left)
  if (!left || left !== linker.follow(node, sammC.right)) return
  scope.report('equal-sides', { subject: scope.subject }, objectOf(node, sammC.right))
}

function checkTimeSeries(scope: Scope): void {
  const { node, linker } = scope
  const type = declaredTypeOf(node, linker)
  if (!type) return
  const ancestors = isScalarType(type) ? [] : lineageOf(type, linker).slice(1)
  if (ancestors.some(({ iri }) => iri === `${SAMM_E}TimeSeriesEntity`)) return
  reportUnfitDataType(scope, type, 'an Entity that extends samm-e:TimeSeriesEntity')
}

/** With both, the Characteristic of the members wins, as it does in ESMF. */
function checkOneMemberType(scope: Scope): void {
  const element = objectOf(scope.node, sammC.elementCharacteristic)
  if (!element || !objectOf(scope.node, samm.dataType)) return
  const attribute = 'samm:dataType and samm-c:elementCharacteristic together'
  const data = { subject: scope.subject, attribute, max: 1, actual: 2, blocks: false }
  scope.reportBeyondEsmf('too-many-values', data, element)
}

function measuresTime(unit: Node | undefined): boolean {
  const quantityKinds = unit ? objectsOf(unit, samm.quantityKind) : []
  return quantityKinds.some((term) => term.kind === 'iri' && term.iri === `${UNIT}time`)
}

function checkUnitOfTime(scope: Scope): void {
  const { node, linker } = scope
  for (const term of objectsOf(node, sammC.unit)) {
    const unit = linker.nodeOf(term)
    if (!unit || !linker.is(unit, 'Unit')) continue
    if (measuresTime(unit) || measuresTime(linker.follow(unit, samm.referenceUnit))) continue
    const data = { subject: scope.subject, expected: 'a unit of time', actual: scope.show(term) }
    scope.report('unfit-data-type', data, term)
  }
}
