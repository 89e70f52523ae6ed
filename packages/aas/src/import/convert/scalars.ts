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
import { jsonOf } from '@samm/core/payload/value.ts'
import {
  canBeCast,
  SCALAR_NAMES,
  SCALARS,
  type ScalarName,
} from '@samm/core/vocabulary/datatypes.ts'
import { quote } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { constrain, readConstraints } from './constraints.ts'
import { isDocumented, type Documentation } from './definitions.ts'
import type { Occurrences } from './groups.ts'
import { capitalise } from './names.ts'
import type { PropertyType, Scope } from './scope.ts'
import { findUnit } from './units.ts'
import { chooseExample, convertValueList, toLiteral } from './values.ts'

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
  const found = wanted && values.find((value) => jsonOf(value) === jsonOf(wanted))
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

/** For the occurrences of one Property or MultiLanguageProperty. */
export function convertScalar(
  occurrences: Occurrences,
  name: string,
  documentation: Documentation,
  scope: Scope,
): PropertyType {
  const [element] = occurrences
  const type = findType(occurrences, scope)
  const base = defineBase(element, type, name, documentation, scope)
  const constraints = readConstraints(element, type, scope)
  // A value list says more than any Constraint, and the two could rule each other out.
  const isEnumerated = 'values' in base
  if (isEnumerated && constraints.length) {
    scope.findings.addLoss('A qualifier that restricts a value list further', element.at)
  }
  const characteristic = isEnumerated ? base : constrain(name, base, constraints, scope)
  return { characteristic, example: chooseExample(occurrences, type, characteristic, scope) }
}
