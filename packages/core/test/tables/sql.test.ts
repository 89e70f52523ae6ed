import { PGlite } from '@electric-sql/pglite'
import { emitSql } from '@samm/core/emit/sql/index.ts'
import type { SqlOptions } from '@samm/core/emit/sql/options.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { afterAll, describe, expect, test } from 'vitest'
import { aspectWith, doubling, entity, order, property, rulesOf, tree } from './support.ts'

const scriptOf = (aspect: Aspect, options: SqlOptions = {}) =>
  String(emitSql(aspect, options).files[0]?.content)

function columnsOf(aspect: Aspect, options: SqlOptions = {}) {
  const lines = scriptOf(aspect, { columnComments: false, ...options }).split('\n')
  return lines.filter((line) => line.startsWith('  ')).map((line) => line.trim().replace(/,$/, ''))
}

describe('Databricks', () => {
  test('odd names and texts stay names and texts', () => {
    expect(scriptOf(order).split('\n').slice(0, 7)).toEqual([
      'CREATE TABLE IF NOT EXISTS `order` (',
      String.raw`  ${'`select`'} BOOLEAN NOT NULL COMMENT '\'quoted\'',`,
      '  xmin BIGINT NOT NULL,',
      '  `max ``load`` "kg", größe` DECIMAL(10,0) NOT NULL,',
      '  site_b_p_n STRING NOT NULL,',
      '  title STRING NOT NULL,',
      '  grid ARRAY<ARRAY<INT>> NOT NULL,',
    ])
    expect(scriptOf(order)).toContain(
      String.raw`COMMENT 'It\'s in C:\\new\\\'); DROP TABLE x; -- $\{home}\nsecond line\\'`,
    )
    expect(scriptOf(order)).toContain("'delta.columnMapping.mode'='name'")
  })

  test('a column is nullable under an optional Property, in an Either and in a variant', () => {
    expect(columnsOf(order).filter((column) => !column.endsWith('NOT NULL'))).toEqual([
      'outcome__left TIMESTAMP',
      'outcome__right BINARY',
      'payment__digits STRING',
      'payment__payer STRING',
      'payment__till FLOAT',
    ])
  })

  test("collections get ESMF's columns, unless two would have one name", async () => {
    const aspect = await aspectWith(
      ':name :tags :boxes',
      property('tags', ':Tag', 'samm-c:Set'),
      property('boxes', ':Box', 'samm-c:List'),
      property('tag', ':Tag'),
      entity('Tag', ':name :code'),
      entity('Box', ':tag'),
      property('name'),
      property('code'),
    )
    expect(columnsOf(aspect)).toEqual([
      'name STRING NOT NULL',
      'tags__name STRING NOT NULL',
      'code STRING NOT NULL',
      'boxes__tag__name_id BIGINT NOT NULL',
      'boxes__tag__name STRING NOT NULL',
      'boxes__tag__code_id BIGINT NOT NULL',
      'boxes__tag__code STRING NOT NULL',
    ])
    expect(columnsOf(aspect, { layout: 'paths' })).toEqual([
      'name STRING NOT NULL',
      'tags__name STRING',
      'tags__code STRING',
      'boxes__tag__name STRING',
      'boxes__tag__code STRING',
    ])
  })

  test('a decimal that would lose its fraction is a warning, until the scale is set', async () => {
    const aspect = await aspectWith(':price', property('price', 'xsd:decimal'))
    expect(rulesOf(emitSql(aspect))).toEqual(['decimal-without-scale'])
    expect(rulesOf(emitSql(aspect, { decimalScale: 0 }))).toEqual([])
    expect(rulesOf(emitSql(aspect, { decimalScale: 11 }))).toEqual(['invalid-option'])
    expect(columnsOf(aspect, { decimalPrecision: 20, decimalScale: 4 })).toEqual([
      'price DECIMAL(20,4) NOT NULL',
    ])
  })

  test.each([
    "loaded TIMESTAMP NOT NULL COMMENT 'It\\'s new'",
    "meta STRUCT<a: DECIMAL(5,2) NOT NULL COMMENT 'x; y', b: MAP<STRING,INT>>",
    '`a b` ARRAY<STRING> NOT NULL',
  ])('the custom column %s is added', (column) => {
    expect(columnsOf(tree, { customColumns: [column] }).at(-1)).toBe(column)
  })

  test.each(['loaded', 'a NOT NULL', 'a INT, b INT', 'a ARRAY<INT', "a INT COMMENT 'open"])(
    'the custom column %s is refused',
    (column) => {
      expect(rulesOf(emitSql(tree, { customColumns: [column] }))).toEqual(['invalid-option'])
    },
  )
})

describe('a table that would be wrong', () => {
  test('two paths with one name are an error at the second', async () => {
    const aspect = await aspectWith(':partId :part_id', property('partId'), property('part_id'))
    expect(emitSql(aspect)).toMatchObject({
      files: [],
      diagnostics: [{ message: 'Both partId and part_id would be the column "part_id".', line: 4 }],
    })
    expect(rulesOf(emitSql(tree, { customColumns: ['ROOT__name INT'] }))).toContain('column-clash')
  })

  test('a recursion is a warning, and goes as deep as asked', () => {
    expect(rulesOf(emitSql(tree))).toEqual(['table-recursion'])
    expect(columnsOf(tree, { recursionDepth: 1 })).toEqual([
      'root__name STRING NOT NULL',
      'root__child__name STRING',
    ])
  })

  test('too many paths, or columns for the database, are an error', async () => {
    expect(rulesOf(emitSql(await doubling(40)))).toEqual(['table-too-large'])
    const wide = await doubling(11)
    expect(rulesOf(emitSql(wide))).toEqual([])
    expect(rulesOf(emitSql(wide, { dialect: 'postgresql' }))).toEqual(['table-too-large'])
  })
})

describe('PostgreSQL', () => {
  const database = new PGlite()
  afterAll(() => database.close())

  test('it creates the table, with its names and comments', async () => {
    expect(rulesOf(emitSql(order, { dialect: 'postgresql' }))).toEqual(['renamed-column'])
    await database.exec(scriptOf(order, { dialect: 'postgresql' }))
    const columns = await database.query<string[]>(
      `SELECT attname, format_type(atttypid, atttypmod), attnotnull FROM pg_attribute
       WHERE attrelid = '"order"'::regclass AND attnum > 0 ORDER BY attnum`,
      [],
      { rowMode: 'array' },
    )
    const long = expect.stringMatching(/^lines__day_on_whi_[\da-f]{8}_.*_at_the_earliest$/)
    expect(columns.rows).toEqual([
      ['select', 'boolean', true],
      ['xmin_', 'bigint', true],
      ['max `load` "kg", größe', 'numeric', true],
      ['site_bpn', 'text', true],
      ['title', 'jsonb', true],
      ['grid', 'integer[]', true],
      ['outcome__left', 'timestamp with time zone', false],
      ['outcome__right', 'bytea', false],
      [long, 'date', false],
      [long, 'date', false],
      ['payment__digits', 'text', false],
      ['payment__payer', 'text', false],
      ['payment__till', 'real', false],
    ])
    const comments = await database.query(
      `SELECT obj_description('"order"'::regclass) AS a, col_description('"order"'::regclass, 1) b`,
    )
    expect(comments.rows).toEqual([{ a: order.description.en, b: "'quoted'" }])
  })
})

test("an Entity's own columns come before the inherited ones, as in ESMF", async () => {
  const aspect = await aspectWith(
    ':car',
    property('car', ':Car'),
    ':Car a samm:Entity ; samm:extends :Vehicle ; samm:properties ( :doors ) .',
    ':Vehicle a samm:Entity ; samm:extends :Thing ; samm:properties ( :wheels ) .',
    entity('Thing', ':name'),
    ...['doors', 'wheels', 'name'].map((name) => property(name)),
  )
  expect(scriptOf(aspect).match(/car__\w+/g)).toEqual(['car__doors', 'car__wheels', 'car__name'])
})
