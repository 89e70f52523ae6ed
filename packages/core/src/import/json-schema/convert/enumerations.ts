import { scalar } from '../../../model/built-ins.ts'
import type { Characteristic } from '../../../model/characteristics.ts'
import type { Literal, Value } from '../../../model/elements.ts'
import { canonicalJson, distinctByJson } from '../../../payload/canonical.ts'
import type { ExactJson } from '../../../payload/exact-json.ts'
import { fits } from '../../../payload/fits.ts'
import type { ScalarName } from '../../../vocabulary/datatypes.ts'
import { isDocumented, UNDOCUMENTED, type Documentation } from '../../definitions.ts'
import { toUpperName } from '../../names.ts'
import { listValues, takeValues, type Choice } from '../read/choices.ts'
import { documentationOf } from './documentation.ts'
import { findNumberType, toLiteral } from './literals.ts'
import { defineCharacteristic, type Origin } from './origin.ts'
import { readScalar, shapeOfScalar } from './scalars.ts'
import type { Scope, Several } from './scope.ts'

interface Entry {
  readonly json: ExactJson
  readonly type: ScalarName
  readonly documentation: Documentation
}

/** The listed values that meet the other rules too. A lone one has its alternative's texts. */
function listEntries(choice: Choice, isOneOfMany: boolean, scope: Scope): Entry[] {
  const { schema, branch } = choice
  const scalarType = readScalar(choice, scope)
  const shape = shapeOfScalar(scalarType)
  const values = takeValues(schema).filter((json) => fits(json, shape))
  const hasTexts = isOneOfMany && branch && values.length === 1
  const documentation = hasTexts ? documentationOf(branch) : UNDOCUMENTED
  return values.map((json) => ({ json, type: scalarType.type, documentation }))
}

function chooseType([first, ...others]: Several<Entry>): ScalarName {
  if (typeof first.json === 'boolean') return 'boolean'
  if (typeof first.json !== 'string')
    return findNumberType([first, ...others].map(({ json }) => json))
  return others.every(({ type }) => type === first.type) ? first.type : 'string'
}

function toValue(entry: Entry, type: ScalarName, origin: Origin, scope: Scope): Literal | Value {
  const { json, documentation } = entry
  const value = toLiteral(json, type)
  if (!isDocumented(documentation)) return value
  const name = toUpperName(`${origin.stems[0]} ${documentation.preferredName.en ?? value.lexical}`)
  return scope.definitions.define<Value>(name, { ...documentation, kind: 'Value', value })
}

/** An Enumeration, or with a `default` a State. Nothing, unless each choice lists its values. */
export function convertEnumeration(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  if (!choices.every(({ schema }) => listValues(schema))) return undefined
  const all = choices.flatMap((choice) => listEntries(choice, choices.length > 1, scope))
  const [first, ...others] = distinctByJson(all, ({ json }) => json)
  if (!first) {
    scope.findings.addLoss(
      'No listed value meets the other rules, so the list is left out',
      origin.at,
    )
    return undefined
  }
  const entries = [first, ...others] as const
  const type = chooseType(entries)
  const values = entries.map((entry) => toValue(entry, type, origin, scope))

  const [stated] = (origin.definition?.schema ?? choices[0].schema).find('default')
  const isDefault = ({ json }: Entry): boolean =>
    stated !== undefined && canonicalJson(json) === canonicalJson(stated.value)
  const defaultValue = values[entries.findIndex(isDefault)]
  if (stated && defaultValue) scope.findings.markUsed(stated)
  const kind = defaultValue ? 'State' : 'Enumeration'
  const draft = { kind, dataType: scalar(type), values, defaultValue } as const
  return defineCharacteristic(origin, kind, draft, scope)
}
