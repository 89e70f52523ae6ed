import { builtInNode, catalogueIris } from '../resolve/built-in-nodes.ts'
import { Finder } from '../resolve/finder.ts'
import { Linker } from '../resolve/linker.ts'
import { scalarIri, type ScalarName } from '../vocabulary/datatypes.ts'
import { SAMM_C, SAMM_E, UNIT } from '../vocabulary/namespaces.ts'
import { ModelBuilder } from './builder.ts'
import type { PlainCharacteristic } from './characteristics.ts'
import type { ComplexType, ModelElement, QuantityKind, Scalar, Unit } from './elements.ts'

export type BuiltInCharacteristicName =
  | 'Timestamp'
  | 'Text'
  | 'MultiLanguageText'
  | 'Boolean'
  | 'Locale'
  | 'Language'
  | 'UnitReference'
  | 'ResourcePath'
  | 'MimeType'
  | 'Reference'
export type BuiltInEntityName = 'FileResource' | 'Point3d' | 'TimeSeriesEntity' | 'Quantity'

let builder: ModelBuilder | undefined

function builtIn(iri: string): ModelElement | undefined {
  const node = builtInNode(iri)
  if (!node) return undefined
  builder ??= new ModelBuilder(new Linker(new Finder([])))
  return builder.build(node)
}

/** One of SAMM's own Characteristics, such as `Text`. */
export const builtInCharacteristic = (name: BuiltInCharacteristicName): PlainCharacteristic =>
  builtIn(SAMM_C + name) as PlainCharacteristic

/** One of SAMM's own Entities, such as `FileResource`. */
export const builtInEntity = (name: BuiltInEntityName): ComplexType =>
  builtIn(SAMM_E + name) as ComplexType

/** A data type by its local name, such as `dateTime`. */
export const scalar = (name: ScalarName): Scalar => ({ kind: 'Scalar', name, urn: scalarIri(name) })

/** A unit of the catalogue, by its local name, such as `kilometrePerHour`. */
export function unitNamed(name: string): Unit | undefined {
  const element = builtIn(UNIT + name)
  return element?.kind === 'Unit' ? element : undefined
}

/** A quantity kind of the catalogue, by its local name, such as `length`. */
export function quantityKindNamed(name: string): QuantityKind | undefined {
  const element = builtIn(UNIT + name)
  return element?.kind === 'QuantityKind' ? element : undefined
}

/** Every unit of SAMM's catalogue. */
export const allUnits = (): Unit[] => catalogueIris('Unit').map((iri) => builtIn(iri) as Unit)

/** Every quantity kind of SAMM's catalogue. */
export const allQuantityKinds = (): QuantityKind[] =>
  catalogueIris('QuantityKind').map((iri) => builtIn(iri) as QuantityKind)
