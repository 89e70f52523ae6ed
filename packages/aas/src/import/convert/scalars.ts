import { isDocumented, type Documentation } from '@samm/core/import/definitions.ts'
import { capitalise } from '@samm/core/import/names.ts'
import {
  builtInCharacteristic,
  scalar,
  type BuiltInCharacteristicName,
} from '@samm/core/model/built-ins.ts'
import type {
  Characteristic,
  Enumeration,
  PlainCharacteristic,
  Quantifiable,
} from '@samm/core/model/characteristics.ts'
import type { Literal, Value } from '@samm/core/model/elements.ts'
import {
  canBeCast,
  SCALAR_NAMES,
  SCALARS,
  type ScalarName,
} from '@samm/core/vocabulary/datatypes.ts'
import { quote } from '../findings.ts'
import type { Element, ElementValue } from '../submodel.ts'
import { constrain, readConstraints } from './constraints.ts'
import type { Occurrences } from './groups.ts'
import type { PropertyType, Scope } from './scope.ts'
import { findUnit } from './units.ts'
import {
  chooseExample,
  convertValueList,
  hasForbiddenValue,
  identityOf,
  toLiteral,
} from './values.ts'

const BUILT_IN: Partial<Record<ScalarName, BuiltInCharacteristicName>> = {
  string: 'Text',
  boolean: 'Boolean',
  langString: 'MultiLanguageText',
  dateTime: 'Timestamp',
}

/** The one Characteristic of a model for the values of a type of which nothing else is known. */
export function definePlain(type: ScalarName, { definitions }: Scope): Characteristic {
  const builtIn = BUILT_IN[type]
  if (builtIn) return builtInCharacteristic(builtIn)
  const draft = { kind: 'Characteristic', dataType: scalar(type) } as const
  return definitions.define(`${capitalise(type)}Value`, draft)
}

function findCommonType(types: readonly ScalarName[]): ScalarName {
  const candidates: ScalarName[] = [...types, 'integer']
  const common = candidates.find((wide) => types.every((type) => canBeCast(type, wide)))
  if (common) return common
  return types.every((type) => SCALARS[type].json === 'number') ? 'double' : 'string'
}

/** The narrowest type that holds the values of all occurrences. */
function findType(occurrences: Occurrences, { findings }: Scope): ScalarName {
  const [{ kind, at, extensions, valueType }] = occurrences
  if (kind === 'MultiLanguageProperty') return 'langString'
  if (kind === 'ReferenceElement') return 'anyURI'
  const types = [...new Set(occurrences.map((each) => each.valueType))]
  if (types.length === 1) {
    const declared = SCALAR_NAMES.find((name) => name === extensions.dataType)
    return declared && declared !== 'langString' ? declared : valueType
  }
  const common = findCommonType(types)
  findings.addGuess(
    `The members of a list differ in their valueType, and are read as xs:${common}`,
    at,
  )
  return common
}

function findDefault(
  { qualifiers, at }: Element,
  type: ScalarName,
  values: readonly (Literal | Value)[],
  { findings }: Scope,
): Literal | Value | undefined {
  const text = qualifiers.defaultValue?.[0]
  if (text === undefined) return undefined
  const wanted = toLiteral({ text }, type)
  const found = wanted && values.find((value) => identityOf(value) === identityOf(wanted))
  if (!found) findings.addLoss('A default value that is not in a value list', at)
  return found
}

/** The Characteristic without its Constraints. */
function defineBase(
  element: Element,
  type: ScalarName,
  name: string,
  documentation: Documentation,
  scope: Scope,
): Characteristic {
  const { definitions, findings } = scope
  const { concept, at } = element
  if (element.kind === 'ReferenceElement') return builtInCharacteristic('Reference')
  const dataType = scalar(type)
  const values = convertValueList(element, type, scope)
  const defaultValue = findDefault(element, type, values, scope)
  if (values.length) {
    if (concept?.unit) findings.addLoss(`The unit ${quote(concept.unit)} of a value list`, at)
    const kind = defaultValue ? 'State' : 'Enumeration'
    const draft = { ...documentation, kind, dataType, values, defaultValue } as const
    return definitions.define<Enumeration>(name + kind, draft)
  }

  const unit = findUnit(element, type, scope)
  if (unit) {
    const kind = SCALARS[type].json === 'number' ? 'Measurement' : 'Quantifiable'
    return definitions.define<Quantifiable>(name + kind, { ...documentation, kind, dataType, unit })
  }
  if (!isDocumented(documentation)) return definePlain(type, scope)
  const kind = 'Characteristic'
  return definitions.define<PlainCharacteristic>(name + kind, { ...documentation, kind, dataType })
}

function defineConstrained(
  element: Element,
  type: ScalarName,
  name: string,
  documentation: Documentation,
  scope: Scope,
): Characteristic {
  const base = defineBase(element, type, name, documentation, scope)
  const constraints = readConstraints(element, type, scope)
  if (!('values' in base)) return constrain(name, base, constraints, scope)
  // A value list says more than any Constraint, and the two could rule each other out.
  if (constraints.length) {
    scope.findings.addLoss('A qualifier that restricts a value list further', element.at)
  }
  return base
}

/** In the ValueOnly form, a text that is no date or duration stays the string that it is. */
function widenToData(type: ScalarName, occurrences: Occurrences, { findings }: Scope): ScalarName {
  if (SCALARS[type].json !== 'string') return type
  const isWrong = (value: ElementValue): boolean => toLiteral(value, type)?.lexical !== value.text
  const faulty = occurrences.find(({ values }) => values.some(isWrong))
  if (!faulty) return type
  findings.addInvalid(`A value is no ${type}, so its Property becomes a string`, faulty.at)
  return 'string'
}

function removeRestrictions(element: Element): Element {
  const concept = element.concept && { ...element.concept, values: [] }
  return { ...element, concept, qualifiers: {} }
}

/** For the occurrences of one Property, MultiLanguageProperty or exported `samm-c:Reference`. */
export function convertScalar(
  occurrences: Occurrences,
  name: string,
  documentation: Documentation,
  scope: Scope,
): PropertyType {
  const [element] = occurrences
  const isData = scope.submodel.origin === 'data'
  const stated = findType(occurrences, scope)
  const type = isData ? widenToData(stated, occurrences, scope) : stated
  let characteristic = defineConstrained(element, type, name, documentation, scope)
  if (isData && hasForbiddenValue(occurrences, type, characteristic)) {
    scope.findings.addLoss('A value list or qualifier that the instance itself breaks', element.at)
    characteristic = defineBase(removeRestrictions(element), type, name, documentation, scope)
  }
  return { characteristic, example: chooseExample(occurrences, type, characteristic, scope) }
}
