import { keyOf, type LiteralTerm, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { SCALARS, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import type { Characteristic, Enumeration } from './characteristics.ts'
import type {
  ComplexType,
  DataType,
  EntityInstance,
  Literal,
  ModelElement,
  ModelValue,
  Property,
} from './elements.ts'
import { isCollection, isEnumeration } from './guards.ts'

/** A literal of a type that SAMM does not have is read as a string. */
export function literalFrom({ value, datatype, language }: LiteralTerm): Literal {
  const dataType = scalarNamed(datatype) ?? 'string'
  const isText = dataType === 'string' || dataType === 'langString'
  // XML Schema ignores white space around any value but a text.
  const lexical = isText ? value : value.trim()
  return { kind: 'Literal', lexical, dataType, ...(language && { language }) }
}

/** Equal for terms that are the same value. */
export const identityOf = (term: Term, linker: Linker): Node | string =>
  linker.nodeOf(term) ?? keyOf(term)

/**
 * Whether a literal gives a well-defined value of `type`, though it may be written with another
 * type, as `5` is for a float.
 */
export function isUsableAs({ lexical, dataType, language }: Literal, type: ScalarName): boolean {
  if (type === 'langString') return dataType === 'langString' && language !== undefined
  const { json } = SCALARS[type]
  if (SCALARS[dataType].json !== json || !isLexicalForm(lexical, type)) return false
  return json !== 'number' || Number.isFinite(Number(lexical))
}

/**
 * The type of a Characteristic's values, or of the members of its collection. An Either has none.
 */
function dataTypeOf(characteristic: Characteristic): DataType | undefined {
  if (characteristic.kind === 'Trait') return dataTypeOf(characteristic.baseCharacteristic)
  if (characteristic.kind === 'Either') return undefined
  if (isCollection(characteristic) && characteristic.elementCharacteristic) {
    return dataTypeOf(characteristic.elementCharacteristic)
  }
  return characteristic.dataType
}

function isOrExtends(entity: ComplexType | undefined, other: ComplexType): boolean {
  if (!entity) return false
  return entity === other || isOrExtends(entity.extends, other)
}

/** Whether a value is of a data type. Constraints are not looked at. */
function isOfType(value: ModelValue, type: DataType | undefined): boolean {
  switch (value.kind) {
    case 'ValueList':
      return value.values.every((each) => isOfType(each, type))
    case 'EntityInstance':
      return type !== undefined && type.kind !== 'Scalar' && isOrExtends(value.entity, type)
    case 'Value':
      return isOfType(value.value, type)
    case 'Literal':
      return type?.kind === 'Scalar' && isUsableAs(value, type.name)
  }
}

function asEnglish(literal: Literal): Literal {
  const isText = literal.dataType === 'string' || literal.dataType === 'langString'
  if (!isText || literal.language) return literal
  return { ...literal, dataType: 'langString', language: 'en' }
}

/** A text without a language, where one with a language is needed, counts as English. */
function withLanguage(value: ModelValue, type: DataType | undefined): ModelValue {
  if (type?.name !== 'langString') return value
  switch (value.kind) {
    case 'ValueList':
      return { ...value, values: value.values.map((each) => withLanguage(each, type)) }
    case 'EntityInstance':
      return value
    case 'Value': {
      const text = asEnglish(value.value)
      return text === value.value ? value : { ...value, value: text }
    }
    case 'Literal':
      return asEnglish(value)
  }
}

/** An element while it is being built. */
type Writable<Element> = { -readonly [Key in keyof Element]: Element[Key] }

/** Leaves out the examples and values that are not of their data type. Each has been reported. */
export function dropMistypedValues(element: ModelElement): void {
  if (element.kind === 'Property') dropMistypedExample(element)
  else if (element.kind === 'EntityInstance') dropMistypedAssertions(element)
  else if (isEnumeration(element)) dropMistypedMembers(element)
}

function dropMistypedExample(property: Writable<Property>): void {
  if (!property.exampleValue) return
  const type = dataTypeOf(property.characteristic)
  if (!isOfType(property.exampleValue, type)) delete property.exampleValue
}

function dropMistypedAssertions(instance: Writable<EntityInstance>): void {
  instance.assertions = instance.assertions.flatMap(({ property, value: given }) => {
    const type = dataTypeOf(property.characteristic)
    const value = withLanguage(given, type)
    return isOfType(value, type) ? [{ property, value }] : []
  })
}

function dropMistypedMembers(enumeration: Writable<Enumeration>): void {
  const { dataType, defaultValue } = enumeration
  delete enumeration.defaultValue
  const values: ModelValue[] = []
  for (const given of enumeration.values) {
    const value = withLanguage(given, dataType)
    if (!isOfType(value, dataType)) continue
    values.push(value)
    if (given === defaultValue) enumeration.defaultValue = value
  }
  enumeration.values = values
}
