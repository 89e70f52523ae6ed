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
import { fits } from '@samm/core/payload/fits.ts'
import { shapeOf } from '@samm/core/payload/payload.ts'
import { jsonOf } from '@samm/core/payload/value.ts'
import {
  canBeCast,
  SCALAR_NAMES,
  SCALARS,
  type ScalarName,
} from '@samm/core/vocabulary/datatypes.ts'
import { isLexicalForm } from '@samm/core/vocabulary/lexical.ts'
import { quoted } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { constrained, constraintsOf } from './constraints.ts'
import { isDocumented, type Documentation } from './definitions.ts'
import { capitalised } from './names.ts'
import type { Scope, Typed } from './scope.ts'
import { unitOf } from './units.ts'

const BUILT_IN: Partial<Record<ScalarName, BuiltInCharacteristicName>> = {
  string: 'Text',
  boolean: 'Boolean',
  langString: 'MultiLanguageText',
  dateTime: 'Timestamp',
}

/** The one Characteristic of a model for the values of a type of which nothing else is known. */
export function plainCharacteristic(type: ScalarName, { definitions }: Scope): Characteristic {
  const builtIn = BUILT_IN[type]
  return builtIn
    ? builtInCharacteristic(builtIn)
    : definitions.define(`${capitalised(type)}Value`, {
        kind: 'Characteristic',
        dataType: scalar(type),
      })
}

export const stringEnumeration = (
  name: string,
  values: readonly string[],
  { definitions }: Scope,
): Characteristic =>
  definitions.define(name, {
    kind: 'Enumeration',
    dataType: scalar('string'),
    values: values.map((lexical) => ({ kind: 'Literal', lexical, dataType: 'string' })),
  })

/** The narrowest type that holds the values of all occurrences. */
function typeOf(occurrences: readonly Element[], { findings }: Scope): ScalarName {
  const { kind, at, extensions, valueType } = occurrences[0]!
  if (kind === 'MultiLanguageProperty') return 'langString'
  const types = [...new Set(occurrences.map((each) => each.valueType))]
  if (types.length === 1)
    return (
      SCALAR_NAMES.find((name) => name === extensions.dataType && name !== 'langString') ??
      valueType
    )
  const numeric = types.every((type) => SCALARS[type].json === 'number')
  const common =
    [...types, 'integer' as const].find((wide) => types.every((type) => canBeCast(type, wide))) ??
    (numeric ? 'double' : 'string')
  findings.guessed(
    `The members of a list differ in their valueType, and are read as xs:${common}`,
    at,
  )
  return common
}

function literalOf(
  { text, language = 'en' }: Element['values'][number],
  dataType: ScalarName,
): Literal | undefined {
  if (dataType === 'langString') return { kind: 'Literal', lexical: text, dataType, language }
  const lexical =
    dataType === 'string' ? text : dataType === 'boolean' ? text.trim().toLowerCase() : text.trim()
  const finite =
    SCALARS[dataType].json !== 'number' ||
    Number.isFinite(dataType === 'float' ? Math.fround(Number(lexical)) : Number(lexical))
  return finite && isLexicalForm(lexical, dataType)
    ? { kind: 'Literal', lexical, dataType }
    : undefined
}

/** The value list. A value with an id or texts of its own becomes a `samm:Value`. */
function valuesOf(
  { concept, at }: Element,
  type: ScalarName,
  { submodel, definitions, findings }: Scope,
): (Literal | Value)[] {
  const values = new Map<unknown, Literal | Value>()
  for (const { value: text, ids } of concept?.values ?? []) {
    const value = type === 'langString' ? undefined : literalOf({ text }, type)
    if (!value) findings.lost(`The value ${quoted(text)} of a value list, which is no ${type},`, at)
    if (!value || values.has(jsonOf(value))) continue
    const { preferredName = {}, description = {} } =
      (ids[0] === undefined ? undefined : submodel.textsOf(ids[0], at)) ?? {}
    const documentation = { preferredName, description, see: definitions.see(ids, at) }
    values.set(
      jsonOf(value),
      isDocumented(documentation)
        ? { ...documentation, kind: 'Value', name: 'Value', value }
        : value,
    )
  }
  return [...values.values()]
}

function baseOf(
  element: Element,
  type: ScalarName,
  name: string,
  documentation: Documentation,
  scope: Scope,
): Characteristic {
  const { definitions, findings } = scope
  const { concept, qualifiers, at } = element
  const dataType = scalar(type)
  const values = valuesOf(element, type, scope)
  const wanted = qualifiers.defaultValue && literalOf({ text: qualifiers.defaultValue[0]! }, type)
  const defaultValue = wanted && values.find((value) => jsonOf(value) === jsonOf(wanted))
  if (qualifiers.defaultValue && !defaultValue)
    findings.lost('A default value that is not in a value list', at)
  if (values.length) {
    if (concept?.unit) findings.lost(`The unit ${quoted(concept.unit)} of a value list`, at)
    const kind = defaultValue ? 'State' : 'Enumeration'
    return definitions.define<Enumeration>(name + kind, {
      ...documentation,
      kind,
      dataType,
      values,
      defaultValue,
    })
  }
  const unit = unitOf(element, type, scope)
  if (unit) {
    const kind = SCALARS[type].json === 'number' ? 'Measurement' : 'Quantifiable'
    return definitions.define<Quantifiable>(name + kind, { ...documentation, kind, dataType, unit })
  }
  if (!isDocumented(documentation)) return plainCharacteristic(type, scope)
  return definitions.define<PlainCharacteristic>(`${name}Characteristic`, {
    ...documentation,
    kind: 'Characteristic',
    dataType,
  })
}

/** SAMM has one example for a Property: the first value that fits, and of texts the English one. */
function exampleOf(
  occurrences: readonly Element[],
  type: ScalarName,
  characteristic: Characteristic,
  { findings }: Scope,
): Literal | undefined {
  let example: Literal | undefined
  for (const { values, qualifiers, at } of occurrences) {
    const given = values.toSorted(
      (a, b) => Number(b.language === 'en') - Number(a.language === 'en'),
    )
    for (const value of [
      ...given,
      ...(qualifiers.example ?? []).flatMap((texts) => texts.split('|')).map((text) => ({ text })),
    ]) {
      const literal = literalOf(value, type)
      if (example && literal?.lexical !== example.lexical)
        findings.lost('Each value after the one that becomes the example', at)
      if (example) continue
      if (literal && fits(jsonOf(literal), shapeOf(characteristic))) example = literal
      else
        findings.lost(
          `The value ${quoted(value.text)}, which ${literal ? 'its qualifiers or value list forbid' : `is no ${type}`},`,
          at,
        )
    }
  }
  return example
}

/** For the occurrences of one Property or MultiLanguageProperty. `name` is the start of the names of new Characteristics. */
export function typedScalar(
  occurrences: readonly Element[],
  name: string,
  documentation: Documentation,
  scope: Scope,
): Typed {
  const element = occurrences[0]!
  const type = typeOf(occurrences, scope)
  const base = baseOf(element, type, name, documentation, scope)
  const constraints = constraintsOf(element, type, scope)
  // A value list says more than any Constraint, and the two could rule each other out.
  const enumerated = 'values' in base
  if (enumerated && constraints.length)
    scope.findings.lost('A qualifier that restricts a value list further', element.at)
  const characteristic = enumerated ? base : constrained(name, base, constraints, scope)
  return { characteristic, example: exampleOf(occurrences, type, characteristic, scope) }
}
