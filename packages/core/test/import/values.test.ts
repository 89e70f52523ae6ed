import { expect, test } from 'vitest'
import { compile } from '../../../../scripts/test-support/schema-judge.js'
import { validatorOf } from '../../src/emit/validator/index.ts'
import { importSchema } from '../../src/import/json-schema/index.ts'
import { loadAspect } from '../../src/load/load.ts'
import { imported, URN, withValue } from './support.ts'

const STRING = { type: 'string' }
const UUID = '123e4567-e89b-12d3-a456-426614174000'
const DRAFT_4 = { $schema: 'http://json-schema.org/draft-04/schema#' }
const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})
const VALUES = [
  ...[null, true, -1, 0, 1, 1.5, 2, 5, 10, 300, '', 'a', 'ab', 'abcd', 'b', UUID, '10.0.0.1'],
  ...[
    '2024-02-29',
    '2024-02-29T10:00:00Z',
    '2024-02-29T10:00:00',
    [],
    ['a'],
    ['a', 'a'],
    [1],
    [['a']],
  ],
  ...[{}, { left: 'a' }, { right: 'a' }, { left: 'a', right: 'a' }, { kind: 'cat', lives: 9 }],
  ...[
    { kind: 'dog', lives: 9 },
    { kind: 'dog', tricks: 'a' },
  ],
]

test.each([
  [STRING, 'samm:characteristic samm-c:Text'],
  [{ type: 'boolean' }, 'samm:characteristic samm-c:Boolean'],
  [{ ...STRING, minLength: 1, maxLength: 2, pattern: '^a' }, 'samm-c:constraint :ValuePattern'],
  [{ allOf: [STRING, { pattern: 'a' }, { pattern: 'b', maxLength: 3 }] }, 'samm:value "b"'],
  [{ ...STRING, format: 'date' }, 'xsd:date '],
  [{ ...STRING, format: 'date-time' }, 'xsd:dateTimeStamp'],
  [{ ...STRING, format: 'uuid' }, 'RegularExpressionConstraint'],
  [{ ...STRING, format: 'ipv4' }, 'RegularExpressionConstraint'],
  [{ type: 'number', exclusiveMinimum: 0, maximum: 1.5 }, 'samm-c:GREATER_THAN'],
  [{ type: 'integer', minimum: 0.5, maximum: 5.5 }, 'samm-c:minValue 1 ; samm-c:maxValue 5'],
  [{ type: 'integer', minimum: 0 }, 'xsd:nonNegativeInteger'],
  [{ type: 'integer', minimum: 0, maximum: 255 }, 'xsd:unsignedByte'],
  [{ type: 'integer', format: 'int32', maximum: 5 }, '"5"^^xsd:int'],
  [{ type: 'number', multipleOf: 1 }, 'xsd:integer'],
  [{ enum: [1, 1.5, 1] }, '( "1"^^xsd:decimal 1.5 )'],
  [{ ...STRING, enum: ['a', 'abcd', 2], maxLength: 2 }, 'samm-c:values ( "a" )'],
  [{ enum: ['a', 'b'], default: 'b' }, 'samm-c:defaultValue "b"'],
  [{ oneOf: [{ const: 'a', title: 'Apple' }, { const: 'b' }] }, '( :ValueApple "b" )'],
  [{ ...STRING, maxLength: 2, examples: ['abcd', 'ab'] }, 'samm:exampleValue "ab"'],
  [{ type: 'array', items: STRING, uniqueItems: true }, 'a samm-c:SortedSet'],
  [{ type: 'array', items: { ...STRING, minLength: 1 }, minItems: 1 }, ':ValueItemTrait'],
  [{ type: 'array', items: { type: 'array', items: STRING } }, 'elementCharacteristic'],
  [
    {
      ...{
        type: 'object',
        properties: { left: STRING, right: STRING },
        additionalProperties: false,
      },
      oneOf: [{ required: ['left'] }, { required: ['right'] }],
    },
    'a samm-c:Either',
  ],
  [
    {
      oneOf: [
        object({ kind: { const: 'cat' }, lives: { type: 'integer' } }),
        object({ kind: { const: 'dog' }, tricks: STRING }),
      ],
    },
    '"dog value"@en ; samm:extends :Value',
  ],
])('%j comes over without a warning, and gives the verdicts of Ajv', async (value, part) => {
  const schema = withValue(value)
  const { turtle, flat, warnings } = await imported(schema)
  expect(warnings).toEqual([])
  expect(flat).toContain(part)
  const validator = await validatorOf((await loadAspect({ text: turtle })).unwrap())
  const accepted = (accepts: (payload: unknown) => boolean) =>
    VALUES.filter((each) => accepts({ value: each }))
  expect(accepted(validator.is)).toEqual(accepted(compile(schema)))
  expect(accepted(validator.is)).not.toEqual([])
})

test.each([
  [{ ...STRING, format: 'email' }, ['rule-lost /format']],
  [{ ...STRING, pattern: '(' }, ['rule-lost /pattern']],
  [{ ...STRING, minLength: '1', not: { const: 'a' } }, ['rule-lost /minLength', 'rule-lost /not']],
  [{ ...STRING, minLength: 3, maxLength: 2 }, ['rule-lost ']],
  [{ ...STRING, default: 'a', 'x-owner': 'me' }, ['note-lost /default', 'note-lost /x-owner']],
  [{ type: 'number', multipleOf: 0.5 }, ['rule-lost /multipleOf']],
  [{ type: 'integer', exclusiveMinimum: 1, exclusiveMaximum: 2 }, ['rule-lost ']],
  [{ type: ['string', 'null'] }, ['narrowed ', 'rule-lost ']],
  [{ ...STRING, nullable: true }, ['narrowed ', 'rule-lost ']],
  [{ type: ['string', 'number', 'boolean'] }, ['reshaped ']],
  [
    { anyOf: [STRING, { ...STRING, maxLength: 0 }] },
    ['rule-lost ', 'rule-lost /anyOf/1/maxLength'],
  ],
  [{}, ['narrowed ']],
  [{ minLength: 1 }, ['narrowed ']],
  [{ type: 'null' }, ['rule-lost ']],
  [false, ['rule-lost ']],
  [{ type: 'array', items: [STRING], additionalItems: false }, ['rule-lost /items']],
  [{ type: 'array', prefixItems: [STRING] }, ['rule-lost /prefixItems', 'narrowed /prefixItems']],
  [{ type: 'array', items: { $ref: '#/properties/value' } }, ['narrowed /items']],
  [
    { type: 'object', additionalProperties: STRING },
    ['guessed ', 'rule-lost /additionalProperties'],
  ],
  [{ ...object({}), required: ['x'] }, ['rule-lost /required/0']],
  [{ enum: [{ a: 1 }, { a: 2, b: ['x'] }] }, ['rule-lost ']],
  [{ oneOf: [object({ a: STRING }), object({ b: STRING })] }, ['rule-lost ']],
])('%j is reported', async (value, expected) => {
  const { warnings } = await imported(withValue(value))
  expect(warnings.map((each) => each.replace('#/properties/value', ''))).toEqual(expected)
})

test('an exclusive limit of draft 4 is a flag', async () => {
  const value = { type: 'number', maximum: 5, exclusiveMaximum: true }
  const { flat } = await imported(withValue(value, DRAFT_4))
  expect(flat).toContain('"5"^^xsd:double ; samm-c:upperBoundDefinition samm-c:LESS_THAN')
})

test('numbers keep every digit', async () => {
  const text = `{ "properties": {
    "a": { "type": "integer", "maximum": 12345678901234567891 },
    "b": { "type": "number", "minimum": 0.12345678901234567891 },
    "c": { "enum": [1e21] } } }`
  const { turtle } = (await importSchema({ text }, URN)).unwrap()
  expect(turtle).toContain('samm-c:maxValue 12345678901234567891')
  expect(turtle).toContain('samm-c:minValue 0.12345678901234567891')
  expect(turtle).toContain('( 1000000000000000000000 )')
})
