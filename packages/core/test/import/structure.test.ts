import { expect, test } from 'vitest'
import { importSchema } from '../../src/import/json-schema/index.ts'
import { imported, URN, withValue } from './support.ts'

const STRING = { type: 'string' }
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more })
const ref = (name: string) => ({ $ref: `#/$defs/${name}` })

test('definitions keep their names and texts, and are shared', async () => {
  const { turtle, warnings } = await imported({
    ...object({ bill_to: ref('address'), 'ship-to': { ...ref('address'), title: 'Delivery' } }),
    required: ['bill_to'],
    description: 'An order.',
    $defs: {
      address: object({ zip: ref('Zip') }, { description: 'A place.' }),
      Zip: { ...STRING, pattern: '^\\d+$' },
    },
  })
  expect(warnings).toEqual([])
  expect(turtle.slice(turtle.indexOf(':Test'))).toMatchInlineSnapshot(`
    ":Test a samm:Aspect ;
       samm:preferredName "test"@en ;
       samm:description "An order."@en ;
       samm:properties (
          [ samm:property :billTo ; samm:payloadName "bill_to" ]
          [ samm:property :shipTo ; samm:optional true ; samm:payloadName "ship-to" ]
       ) ;
       samm:operations ( ) .

    :billTo a samm:Property ;
       samm:preferredName "bill to"@en ;
       samm:description "A place."@en ;
       samm:characteristic :AddressCharacteristic .

    :AddressCharacteristic a samm-c:SingleEntity ;
       samm:dataType :Address .

    :Address a samm:Entity ;
       samm:preferredName "address"@en ;
       samm:description "A place."@en ;
       samm:properties ( [ samm:property :zip ; samm:optional true ] ) .

    :zip a samm:Property ;
       samm:preferredName "zip"@en ;
       samm:characteristic :Zip .

    :Zip a samm-c:Trait ;
       samm-c:baseCharacteristic samm-c:Text ;
       samm-c:constraint :ZipPattern .

    :ZipPattern a samm-c:RegularExpressionConstraint ;
       samm:value "^\\\\d+$" .

    :shipTo a samm:Property ;
       samm:preferredName "Delivery"@en ;
       samm:description "A place."@en ;
       samm:characteristic :AddressCharacteristic .
    "
  `)
})

test('one key with two meanings gives two Properties, and with one meaning one', async () => {
  const { flat } = await imported(
    object({
      id: STRING,
      parts: { type: 'array', items: object({ id: { type: 'integer' } }) },
      maker: object({ id: STRING }),
    }),
  )
  expect(flat).toContain('samm:property :partId ; samm:optional true ; samm:payloadName "id"')
  expect(flat.match(/:id\w* a samm:Property/g)).toHaveLength(1)
})

test.each(['__proto__', '@id', '1st', 'größe', '名前', 'a "b"\n'])(
  'the key %j stays',
  async (key) => {
    const schema = object(Object.fromEntries([[key, STRING]]))
    const { element } = (await importSchema({ schema }, URN)).unwrap()
    expect(element.properties).toMatchObject([{ payloadName: key }])
  },
)

test('allOf becomes samm:extends, unless it changes a key of the base', async () => {
  const $defs = {
    Pet: object({ name: STRING }),
    Dog: { allOf: [ref('Pet'), object({ tricks: STRING })] },
    Cat: { allOf: [ref('Pet'), { required: ['name'] }] },
  }
  const { flat, warnings } = await imported(object({ dog: ref('Dog'), cat: ref('Cat') }, { $defs }))
  expect(warnings).toEqual([])
  expect(flat).toContain('"dog"@en ; samm:extends :Pet')
  expect(flat).toContain(
    ':Cat a samm:Entity ; samm:preferredName "cat"@en ; samm:properties ( :name )',
  )
})

test('a recursion gets the optional Property that SAMM asks for', async () => {
  const Node = object(
    { children: { type: 'array', items: ref('Node') } },
    { required: ['children'] },
  )
  const { flat, warnings } = await imported(withValue(ref('Node'), { $defs: { Node } }))
  expect(flat).toContain('[ samm:property :children ; samm:optional true ]')
  expect(warnings).toEqual(['rule-lost #/$defs/Node/properties/children'])
})

test('an Entity as the root is also what "#" refers to, and "todo" describes all', async () => {
  const { flat } = await imported(object({ next: { $ref: '#' } }), { entity: true, todo: true })
  expect(flat.match(/a samm:(Entity|Aspect)/g)).toEqual(['a samm:Entity'])
  expect(flat).toContain('samm:dataType :Test')
  expect(flat.match(/"TODO"@en/g)).toHaveLength(3)
})

test.each([
  ['an anchor', '#code', { $anchor: 'code' }],
  ['an id', 'https://example.com/code', { $id: 'code' }],
  ['an id that is a fragment', '#code', { $id: '#code' }],
  ['an escaped pointer', '#/$defs/a~1b%20c', {}],
])('a reference finds %s', async (_name, $ref, identifier) => {
  const $defs = { 'a/b c': { ...identifier, type: 'integer' } }
  const { flat, warnings } = await imported(
    withValue({ $ref }, { $id: 'https://example.com/a', $defs }),
  )
  expect(warnings).toEqual([])
  expect(flat).toContain('xsd:integer')
})

test('a schema on the web is reported, and not fetched', async () => {
  const { warnings } = await imported(withValue({ $ref: 'https://example.com/other.json' }))
  expect(warnings).toEqual(['narrowed #/properties/value', 'rule-lost #/properties/value/$ref'])
})

test.each([
  [{ type: 'array', items: STRING }, ['reshaped #'], 'samm:properties ( :items )'],
  [
    { anyOf: [object({ a: STRING }), object({ b: STRING })] },
    ['rule-lost #', 'narrowed #'],
    '[ samm:property :b ; samm:optional true ]',
  ],
])('the root %j becomes one object', async (schema, expected, part) => {
  const { flat, warnings } = await imported(schema)
  expect(warnings).toEqual(expected)
  expect(flat).toContain(part)
})

test('unions that double with each level are no burden', async () => {
  const level = (index: number) => [
    `U${index}`,
    { anyOf: [ref(`U${index + 1}`), ref(`U${index + 1}`)] },
  ]
  const $defs = {
    ...Object.fromEntries(Array.from({ length: 60 }, (_, index) => level(index))),
    U60: STRING,
  }
  expect((await imported(withValue(ref('U0'), { $defs }))).warnings).toEqual([])
})

test('comments, trailing commas and a byte order mark do no harm', async () => {
  const text = '\uFEFF{ // Ours\r\n "properties": { "a": { "type": "string", "not": {}, }, }, }'
  const { diagnostics } = await importSchema({ text, path: 'a.json' }, URN)
  expect(diagnostics).toMatchObject([
    { code: 'WARN_SCHEMA_LOST', path: 'a.json', line: 2, column: 43 },
  ])
})

test.each([
  ['{ "type": "object"\n  "properties": {} }', { code: 'ERR_SCHEMA_UNREADABLE', line: 2 }],
  ['', { code: 'ERR_SCHEMA_UNREADABLE' }],
  ['['.repeat(100_000), { message: expect.stringContaining('too deeply') }],
  ['[]', { code: 'ERR_SCHEMA_EMPTY' }],
  ['{ "$defs": { "A": {} } }', { hint: expect.stringContaining('#/$defs/A') }],
  ['{ "properties": { "a": {\n"$ref": "#/b" } } }', { code: 'ERR_SCHEMA_REFERENCE', line: 2 }],
  ['{ "properties": { "a": { "$ref": "b.json" } } }', { code: 'ERR_SCHEMA_REFERENCE' }],
])('text %# is refused', async (text, fault) => {
  expect(await importSchema({ text }, URN)).toMatchObject({ ok: false, diagnostics: [fault] })
})

test('wrong arguments are refused', async () => {
  const schema = withValue(STRING)
  const results = await Promise.all([
    importSchema({ schema }, 'Order'),
    importSchema({ schema }, 'urn:samm:com.example.test:1.0.0#'),
    importSchema({ schema }, URN, { pointer: 'Order' }),
    importSchema({} as never, URN),
    importSchema({ file: 'a.json' }, URN),
  ])
  expect(results.map(({ ok }) => ok)).toEqual([false, false, false, false, false])
})
