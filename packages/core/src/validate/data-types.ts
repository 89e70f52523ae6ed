import { objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import { isEntityNode } from '../model/nodes.ts'
import type { Linker } from '../resolve/linker.ts'
import { isTextual, scalarIri, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

/** A scalar type, or an Entity. */
export type ValueType = ScalarName | Node

export const isScalarType = (type: ValueType | undefined): type is ScalarName =>
  typeof type === 'string'

export const isTextualType = (type: ValueType): boolean => isScalarType(type) && isTextual(type)

/** The Characteristic inside any Traits. Nothing, where a fault hides it. */
export function baseOf(characteristic: Node | undefined, linker: Linker): Node | undefined {
  const traits = new Set<Node>()
  let base = characteristic
  while (base && linker.is(base, 'Trait')) {
    if (traits.has(base)) return undefined
    traits.add(base)
    base = linker.follow(base, sammC.baseCharacteristic)
  }
  return linker.is(base, 'Characteristic') ? base : undefined
}

/**
 * The `samm:dataType` of a Characteristic itself. Nothing, where it has none, several, or a faulty
 * one.
 */
export function declaredTypeOf(
  characteristic: Node | undefined,
  linker: Linker,
): ValueType | undefined {
  if (!characteristic || linker.is(characteristic, 'Either')) return undefined
  const [term, second] = objectsOf(characteristic, samm.dataType)
  if (term?.kind !== 'iri' || second) return undefined
  const scalar = scalarNamed(term.iri)
  if (scalar) return scalar
  const entity = linker.nodeOf(term)
  return isEntityNode(entity, linker) ? entity : undefined
}

/** The Characteristic of the values, looking through Traits and into the members of collections. */
export function leafOf(characteristic: Node | undefined, linker: Linker): Node | undefined {
  const collections = new Set<Node>()
  let base = baseOf(characteristic, linker)
  while (base && linker.is(base, 'Collection') && objectOf(base, sammC.elementCharacteristic)) {
    if (collections.has(base)) return undefined
    collections.add(base)
    base = baseOf(linker.follow(base, sammC.elementCharacteristic), linker)
  }
  return base
}

/** The type of the values, or of the members of a collection. */
export const leafTypeOf = (
  characteristic: Node | undefined,
  linker: Linker,
): ValueType | undefined => declaredTypeOf(leafOf(characteristic, linker), linker)

export const showType = (scope: Scope, type: ValueType): string =>
  scope.short(isScalarType(type) ? scalarIri(type) : (type.iri ?? ''))

/** Reports that the data type of a Characteristic does not suit its class. */
export function reportUnfitDataType(scope: Scope, type: ValueType, expected: string): void {
  const data = { subject: scope.subject, expected, actual: showType(scope, type) }
  scope.report('unfit-data-type', data, objectOf(scope.node, samm.dataType))
}
