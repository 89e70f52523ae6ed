import { emitParquet } from '@samm/core/emit/parquet/index.ts'
import type { ParquetOptions } from '@samm/core/emit/parquet/options.ts'
import { sampleOf } from '@samm/core/emit/sample/index.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { parquetMetadata, parquetReadObjects } from 'hyparquet'
import { describe, expect, test } from 'vitest'
import { aspectWith, entity, order, property, rulesOf, tree } from './support.ts'

const parsers = { timestampFromMicroseconds: BigInt, dateFromDays: Number }

async function read(aspect: Aspect, options?: ParquetOptions) {
  const emitted = await emitParquet(aspect, options)
  const file = (emitted.files[0]?.content as Uint8Array<ArrayBuffer>).buffer
  return {
    rules: rulesOf(emitted),
    columns: parquetMetadata(file).schema.slice(1),
    rows: await parquetReadObjects({ file, parsers, utf8: false }),
  }
}

test('without data, the file holds the sample', async () => {
  const { rules, columns, rows } = await read(order)
  const sample = sampleOf(order).unwrap() as { siteBPN: string; title: { en: string } }
  expect(rules).toEqual([])
  expect(rows[0]).toMatchObject({ siteBPN: sample.siteBPN, 'title-en': sample.title.en })
  expect(columns.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['outcome__left', 'outcome__right', 'payment__digits', 'payment__till']),
  )
})

describe('a value', () => {
  const readValue = async (type: string, json: string) =>
    read(await aspectWith(':v', property('v', `xsd:${type}`)), { data: `{ "v": ${json} }` })

  test.each([
    ['boolean', 'false', 'BOOLEAN', false],
    ['integer', '-2147483648', 'INT32', -2147483648],
    ['unsignedInt', '4294967295', 'INT64', 4294967295n],
    ['long', '9223372036854775807', 'INT64', 9223372036854775807n],
    ['decimal', '0.1', 'DOUBLE', 0.1],
    ['float', '48.811092', 'FLOAT', Math.fround(48.811092)],
    ['date', '"1969-12-31"', 'INT32', -1],
    ['dateTime', '"1970-01-01T01:00:01.000002+01:00"', 'INT64', 1_000_002n],
    ['dateTime', '"1969-12-31T23:59:59.75"', 'INT64', -250_000n],
    ['duration', '"P1D"', 'BYTE_ARRAY', 'P1D'],
    ['hexBinary', '"00fF"', 'BYTE_ARRAY', Uint8Array.of(0, 255)],
    ['base64Binary', '"AP 8="', 'BYTE_ARRAY', Uint8Array.of(0, 255)],
  ])('%s %s is stored as %s', async (type, json, stored, v) => {
    expect(await readValue(type, json)).toMatchObject({
      rules: [],
      columns: [{ type: stored }],
      rows: [{ v }],
    })
  })

  test.each([
    ['integer', '2147483648', { type: 'INT64' }, 2147483648n],
    ['unsignedLong', '18446744073709551615', { precision: 38, scale: 0 }, 2 ** 64],
    ['decimal', '-0.123456789012345678', { scale: 18 }, expect.closeTo(-0.123456789012, 11)],
    ['integer', '9'.repeat(39), { converted_type: 'UTF8' }, '9'.repeat(39)],
  ])('%s %s gets a wider column, and a warning', async (type, json, column, v) => {
    expect(await readValue(type, json)).toMatchObject({
      rules: ['widened-column'],
      columns: [column],
      rows: [{ v }],
    })
  })

  test.each([
    ['float', '16777217'],
    ['double', '0.12345678901234567890123'],
    ['dateTime', '"2024-01-01T00:00:00.0000001Z"'],
    ['date', '"2024-01-01+05:00"'],
  ])('%s %s is not rounded in silence', async (type, json) => {
    expect((await readValue(type, json)).rules).toEqual(['rounded-value'])
  })

  test('without a time zone is not taken for UTC in silence', async () => {
    const aspect = await aspectWith(':v', property('v', 'xsd:dateTime'))
    const data = [{ v: '2024-01-01T00:00:00+02:00' }, { v: '2024-01-01T00:00:00' }]
    expect((await read(aspect, { data })).rules).toEqual(['rounded-value'])
  })

  test('with a maximum length is padded, and never cut', async () => {
    const aspect = await aspectWith(
      ':v',
      `:v a samm:Property ; samm:characteristic [ a samm-c:Trait ;
        samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint
        [ a samm-c:LengthConstraint ; samm-c:maxValue "3"^^xsd:nonNegativeInteger ] ] .`,
    )
    const rowsOf = async (options: ParquetOptions) => (await read(aspect, options)).rows
    expect(await rowsOf({ data: { v: 'ab' } })).toEqual([{ v: Uint8Array.of(97, 98, 0) }])
    expect(await rowsOf({ data: { v: 'ab' }, fixedLength: false })).toEqual([{ v: 'ab' }])
    expect(await read(aspect, { data: { v: 'äöü' } })).toMatchObject({
      rules: ['widened-column'],
      rows: [{ v: 'äöü' }],
    })
  })
})

describe('payloads', async () => {
  const shelf = await aspectWith(
    ':id :boxes :tags',
    property('id'),
    property('boxes', ':Box', 'samm-c:List'),
    entity('Box', ':id :tags'),
    property('tags', 'xsd:string', 'samm-c:List'),
  )
  const empty = { id: 'B', boxes: [], tags: [] }

  test('each member has a row, outer values repeat, and lists stand side by side', async () => {
    const boxes = [
      { id: '1', tags: ['a', 'b'] },
      { id: '2', tags: [] },
    ]
    const { rows } = await read(shelf, { data: [{ boxes, tags: ['x', 'y'], id: 'A' }, empty] })
    expect(rows.map(Object.values)).toEqual([
      ['A', '1', 'a', 'x'],
      ['A', '1', 'b', 'y'],
      ['A', '2', null, null],
      ['B', null, null, null],
    ])
  })

  test('none give the columns and no row', async () => {
    expect(await read(shelf, { data: [] })).toMatchObject({ columns: { length: 4 }, rows: [] })
  })

  test('a text has a column for each of its languages', async () => {
    const aspect = await aspectWith(':note', property('note', 'rdf:langString'))
    const { rows } = await read(aspect, { data: [{ note: { de: 'Ja' } }, { note: { fr: 'Oui' } }] })
    expect(rows).toEqual([
      { 'note-de': 'Ja', 'note-fr': null },
      { 'note-de': null, 'note-fr': 'Oui' },
    ])
  })

  test('variants that give one key two types share a column', async () => {
    const aspect = await aspectWith(
      ':readings',
      property('readings', ':Reading', 'samm-c:List'),
      ':Reading a samm:AbstractEntity ; samm:properties ( ) .',
      ...['count', 'word'].map(
        (name) => `:With${name} a samm:Entity ; samm:extends :Reading ;
          samm:properties ( [ samm:property :${name} ; samm:payloadName "value" ] ) .`,
      ),
      property('count', 'xsd:int'),
      property('word'),
    )
    const { rows } = await read(aspect, { data: { readings: [{ value: 1 }, { value: 'a' }] } })
    expect(rows).toEqual([{ readings__value: '1' }, { readings__value: 'a' }])
  })

  test('a fault in JSON Lines has its line, and one in a list its number', async () => {
    const lines = (last: string) => `\uFEFF${JSON.stringify(empty)}\r\n\r\n${last}\r\n`
    const faultsOf = async (data: object | string) => await emitParquet(shelf, { data })
    expect((await read(shelf, { data: lines(JSON.stringify(empty)) })).rows).toHaveLength(2)
    expect(await faultsOf(lines('{'))).toMatchObject({
      files: [],
      diagnostics: [{ rule: 'payload-syntax', line: 3 }],
    })
    expect((await faultsOf(`{ "id": NaN }\n{}`)).diagnostics).toMatchObject([{ line: 1 }])
    expect((await faultsOf([empty, { ...empty, id: 1 }])).diagnostics).toMatchObject([
      { rule: 'invalid-payload', message: expect.stringMatching(/^In payload 2, id /) },
    ])
  })

  test('no value is left out in silence', async () => {
    expect((await read(shelf, { data: { ...empty, x: 1 } })).rules).toEqual(['data-without-column'])
    const data = { root: { name: 'a', child: { name: 'b' } } }
    expect(rulesOf(await emitParquet(tree, { data }))).toEqual(['table-recursion', 'data-too-deep'])
    const { rows } = await read(tree, { data, recursionDepth: 1 })
    expect(rows).toEqual([{ root__name: 'a', root__child__name: 'b' }])
  })
})

test('two paths with one name are an error', async () => {
  const definitions = [property('a', ':A'), entity('A', ':b'), property('b'), property('a__b')]
  const emitted = await emitParquet(await aspectWith(':a :a__b', ...definitions))
  expect(emitted).toMatchObject({ files: [], diagnostics: [{ rule: 'column-clash' }] })
})

test('an Aspect without a Property still gives a file that can be read', async () => {
  expect(await read(await aspectWith(''))).toMatchObject({
    rules: ['empty-table'],
    rows: [{ _placeholder: 'Test' }],
  })
})
