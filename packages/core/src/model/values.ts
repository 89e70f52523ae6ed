import { keyOf, type LiteralTerm, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { SCALARS, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import type { Characteristic } from './characteristics.ts'
import type { ComplexType, DataType, Literal, ModelValue } from './elements.ts'

/** A literal of a type that SAMM does not have is read as a string. */
export function literalFrom({ value, datatype, language }: LiteralTerm): Literal {
  const dataType = scalarNamed(datatype) ?? 'string'
  // XML Schema ignores white space around any value but a text.
  return { kind: 'Literal', lexical: dataType === 'string' || dataType === 'langString' ? value : value.trim(), dataType, ...(language && { language }) }
}

/** Equal for terms that are the same value. */
export const identityOf = (term: Term, linker: Linker): Node | string => linker.nodeOf(term) ?? keyOf(term)

/** Whether a literal gives a well-defined value of `type`, though it may be written with another type, as `5` is for a float. */
export function isUsableAs({ lexical, dataType, language }: Literal, type: ScalarName): boolean {
  if (type === 'langString' || dataType === 'langString') return type === dataType && language !== undefined
  const { json } = SCALARS[type]
  return SCALARS[dataType].json === json && isLexicalForm(lexical, type) && (json !== 'number' || Number.isFinite(Number(lexical)))
}

/** The type of a Characteristic's values, or of the members of its collection. An Either has none. */
export function dataTypeOf(characteristic: Characteristic): DataType | undefined {
  if (characteristic.kind === 'Trait') return dataTypeOf(characteristic.baseCharacteristic)
  if (characteristic.kind === 'Either') return undefined
  return 'elementCharacteristic' in characteristic && characteristic.elementCharacteristic ? dataTypeOf(characteristic.elementCharacteristic) : characteristic.dataType
}

const isOrExtends = (entity: ComplexType | undefined, other: ComplexType): boolean => !!entity && (entity === other || isOrExtends(entity.extends, other))

/** Whether a value is of a Characteristic's data type. Constraints are not looked at. */
export function isValueOf(value: ModelValue, characteristic: Characteristic): boolean {
  if (value.kind === 'ValueList') return value.values.every((each) => isValueOf(each, characteristic))
  const type = dataTypeOf(characteristic)
  if (value.kind === 'EntityInstance') return !!type && type.kind !== 'Scalar' && isOrExtends(value.entity, type)
  return type?.kind === 'Scalar' && isUsableAs(value.kind === 'Value' ? value.value : value, type.name)
}
