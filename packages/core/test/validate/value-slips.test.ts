import { validate } from '@samm/core/load/load.ts'
import { migrateTurtle } from '@samm/core/write/migrate.ts'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { diagnose, trait, using } from './support.ts'

async function adviceOn(text: string) {
  const { diagnostics } = await validate({ text }, { rules: { undocumented: 'off' } })
  return diagnostics.map(({ message, hint }) => `${message} ${hint}`).join('\n')
}

const typed = (type: string, property = '') =>
  using(`:C a samm:Characteristic ; samm:dataType ${type} .`, property)
const measured = (unit: string) =>
  using(`:C a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit ${unit} .`)
const having = (characteristic: string) =>
  `:p a samm:Property ; samm:characteristic ${characteristic} . :E a samm:Entity ; samm:properties ( ) .`

test.each([
  [typed('xsd:int', 'samm:description "Text@en"'), 'after the closing quote'],
  [typed('xsd:int', 'samm:see "https://example.com"'), 'and not in quotes'],
  [typed('xsd:float', 'samm:exampleValue "1,5"^^xsd:float'), 'a point for its fraction'],
  [typed('xsd:float', 'samm:exampleValue "Infinity"^^xsd:float'), '"INF"'],
  [typed('xsd:dateTime', 'samm:exampleValue "2030-01-31 14:30:00"^^xsd:dateTime'), 'a "T"'],
  [typed('xsd:bool'), 'such as xsd:boolean'],
  [typed('samm-c:Text'), 'use samm-c:Text itself'],
  [using(':C a samm-c:List ; samm:dataType samm-c:Text .'), 'elementCharacteristic samm-c:Text'],
  [measured('unit:kg'), 'Did you mean unit:kilogram?'],
  [measured('"km/h"'), 'Did you mean unit:kilometrePerHour?'],
  [measured('unit:MTR'), 'Did you mean unit:metre?'],
  [having('xsd:string'), '[ a samm:Characteristic ; samm:dataType xsd:string ]'],
  [having(':E'), '[ a samm-c:SingleEntity ; samm:dataType :E ]'],
  [having('samm-c:List'), 'samm-c:List is a class'],
  [having('"samm-c:Text"'), 'without quotes'],
  [having('( samm-c:Text )'), 'Remove the round brackets'],
  [`:A a samm:Aspect ; samm:properties :p . ${having('samm-c:Text')}`, 'even a single member'],
  [trait('xsd:string', 'LengthConstraint ; samm-c:maxValue 5'), '"5"^^xsd:nonNegativeInteger'],
])('the slip in a value is named (%#)', async (body, advice) => {
  expect(await adviceOn(turtle(body))).toContain(advice)
})

test.each([
  ['XMLSchema#', 'XMLSchema'],
  ['http://www.w3.org/2001', 'https://www.w3.org/2001'],
  ['meta-model:2.2.0#', 'meta-model:2.2.0'],
])('%s written as %s is named at its prefix line', async (right, wrong) => {
  const text = turtle(typed('xsd:int')).replace(right, wrong)
  expect(await adviceOn(text)).toMatch(new RegExp(`seems misspelt.* Write <.*${right}`))
})

test('a misspelt namespace that nothing uses does no harm', async () => {
  expect(await adviceOn(turtle(having('samm-c:Text')).replace('Schema#', 'Schema'))).toBe('')
})

test('the definition of a bound that is not there is reported', async () => {
  const range = 'RangeConstraint ; samm-c:minValue 0 ; samm-c:upperBoundDefinition samm-c:LESS_THAN'
  expect(await diagnose(trait('xsd:integer', range))).toEqual([
    'warning ignored-statement «samm-c:upperBoundDefinition»',
  ])
})

test('prefixes of two SAMM versions are named, and migration mends them', async () => {
  const text = turtle(having('samm-c:Text')).replace('characteristic:2.2.0', 'characteristic:2.1.0')
  expect(await adviceOn(text)).toContain('This is SAMM 2.1.0, but the file also uses 2.2.0.')
  expect(await adviceOn(migrateTurtle(text).unwrap())).toBe('')
})
