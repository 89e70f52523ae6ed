import { keyOf, type LiteralTerm, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { SCALARS, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import type { Characteristic } from './characteristics.ts'
import type { ComplexType, DataType, Literal, ModelElement, ModelValue } from './elements.ts'

/** A literal of a type that SAMM does not have is read as a string. */
export function literalFrom({ value, datatype, language }: LiteralTerm): Literal {
  const dataType = scalarNamed(datatype) ?? 'string'
  // XML Schema ignores white space around any value but a text.
  return {
    kind: 'Literal',
    lexical: dataType === 'string' || dataType === 'langString' ? value : value.trim(),
    dataType,
    ...(language && { language }),
  }
}

/** Equal for terms that are the same value. */
export const identityOf = (term: Term, linker: Linker): Node | string =>
  linker.nodeOf(term) ?? keyOf(term)

/** Whether a literal gives a well-defined value of `type`, though it may be written with another type, as `5` is for a float. */
export function isUsableAs({ lexical, dataType, language }: Literal, type: ScalarName): boolean {
  if (type === 'langString' || dataType === 'langString')
    return type === dataType && language !== undefined
  const { json } = SCALARS[type]
  return (
    SCALARS[dataType].json === json &&
    isLexicalForm(lexical, type) &&
    (json !== 'number' || Number.isFinite(Number(lexical)))
  )
}

/** The type of a Characteristic's values, or of the members of its collection. An Either has none. */
function dataTypeOf(characteristic: Characteristic): DataType | undefined {
  if (characteristic.kind === 'Trait') return dataTypeOf(characteristic.baseCharacteristic)
  if (characteristic.kind === 'Either') return undefined
  return 'elementCharacteristic' in characteristic && characteristic.elementCharacteristic
    ? dataTypeOf(characteristic.elementCharacteristic)
    : characteristic.dataType
}

const isOrExtends = (entity: ComplexType | undefined, other: ComplexType): boolean =>
  !!entity && (entity === other || isOrExtends(entity.extends, other))

/** Whether a value is of a Characteristic's data type. Constraints are not looked at. */
function isValueOf(value: ModelValue, characteristic: Characteristic): boolean {
  if (value.kind === 'ValueList')
    return value.values.every((each) => isValueOf(each, characteristic))
  const type = dataTypeOf(characteristic)
  if (value.kind === 'EntityInstance')
    return !!type && type.kind !== 'Scalar' && isOrExtends(value.entity, type)
  return (
    type?.kind === 'Scalar' && isUsableAs(value.kind === 'Value' ? value.value : value, type.name)
  )
}

/** A text without a language, where one with a language is needed, counts as English. */
function withLanguage(value: ModelValue, characteristic: Characteristic): ModelValue {
  if (value.kind === 'ValueList')
    return { ...value, values: value.values.map((each) => withLanguage(each, characteristic)) }
  const literal = value.kind === 'Value' ? value.value : value
  const lacksOne =
    literal.kind === 'Literal' &&
    !literal.language &&
    /string$/i.test(literal.dataType) &&
    dataTypeOf(characteristic)?.name === 'langString'
  if (!lacksOne) return value
  const text: Literal = { ...literal, dataType: 'langString', language: 'en' }
  return value.kind === 'Value' ? { ...value, value: text } : text
}

/** Leaves out the examples and values that are not of their data type. Each has been reported. */
export function mendValuesOf(element: ModelElement): void {
  if (
    element.kind === 'Property' &&
    element.exampleValue &&
    !isValueOf(element.exampleValue, element.characteristic)
  ) {
    Reflect.deleteProperty(element, 'exampleValue')
  } else if (element.kind === 'EntityInstance') {
    const assertions = element.assertions.map(({ property, value }) => ({
      property,
      value: withLanguage(value, property.characteristic),
    }))
    Object.assign(element, {
      assertions: assertions.filter(({ property, value }) =>
        isValueOf(value, property.characteristic),
      ),
    })
  } else if (element.kind === 'Enumeration' || element.kind === 'State') {
    const mended = element.values.map((value) => withLanguage(value, element))
    const values = mended.filter((value) => isValueOf(value, element))
    const defaultValue = mended[element.values.indexOf(element.defaultValue!)]
    Reflect.deleteProperty(element, 'defaultValue')
    Object.assign(
      element,
      { values },
      defaultValue && values.includes(defaultValue) && { defaultValue },
    )
  }
}
