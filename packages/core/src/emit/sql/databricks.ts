import { noteFullName, type Dialect, type SqlColumn, type SqlTable } from './dialect.ts'

/** The words that Databricks or Spark's ANSI mode reserves, and those that start a constraint. */
const RESERVED = new Set(
  `all and anti any array as authorization between both by call case cast check collate collation
  column constraint create cross current_date current_time current_timestamp current_user default
  delete distinct drop else end escape except execute exists false fetch filter for foreign from
  full grant group having in inner insert intersect interval into is join lateral leading left
  like limit minus natural not null offset on only or order outer overlaps partition primary
  qualify recursive references right select semi session_user set some sql table then time to
  trailing true union unique unknown update user using values when where window
  with`.split(/\s+/),
)

/** A Delta table takes these in a column's name only with column mapping. */
const NEEDS_MAPPING = /[ ,;{}()\n\t=]/

function quoteName(name: string): string {
  const isPlain = /^[a-z_][a-z\d_]*$/.test(name) && !RESERVED.has(name)
  return isPlain ? name : `\`${name.replaceAll('`', '``')}\``
}

function quoteText(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    // Spark would put the value of a variable in the place of `${name}`.
    .replaceAll('${', () => '$\\{')
  return `'${escaped}'`
}

function printColumn(column: SqlColumn): string {
  const parts = [quoteName(column.name), column.type]
  if (column.required) parts.push('NOT NULL')
  if (column.comment) parts.push('COMMENT', quoteText(column.comment))
  return `${noteFullName(column, '  ')}  ${parts.join(' ')}`
}

function print(table: SqlTable): string {
  const { commandPrefix, name, urn, comment, columns } = table
  const properties = [`'x-samm-aspect-model-urn'=${quoteText(urn)}`]
  if (columns.some((column) => NEEDS_MAPPING.test(column.name)))
    properties.push("'delta.columnMapping.mode'='name'")

  const list = columns.length ? ` (\n${columns.map(printColumn).join(',\n')}\n)` : ''
  const lines = [`${noteFullName(table)}${commandPrefix} ${quoteName(name)}${list}`]
  if (comment) lines.push(`COMMENT ${quoteText(comment)}`)
  lines.push(`TBLPROPERTIES (${properties.join(', ')});`)
  return `${lines.join('\n')}\n`
}

export const databricks: Dialect = {
  title: 'Databricks',
  defaultLayout: 'esmf',
  mostColumns: 32_768,
  mostNameBytes: 255,
  systemColumns: [],
  defaultPrecision: 10,
  types: {
    boolean: 'BOOLEAN',
    double: 'DOUBLE',
    float: 'FLOAT',
    dateTime: 'TIMESTAMP',
    dateTimeStamp: 'TIMESTAMP',
    byte: 'TINYINT',
    short: 'SMALLINT',
    int: 'INT',
    long: 'BIGINT',
    unsignedByte: 'SMALLINT',
    unsignedShort: 'INT',
    unsignedInt: 'BIGINT',
    hexBinary: 'BINARY',
    base64Binary: 'BINARY',
  },
  textType: 'STRING',
  decimalType: 'DECIMAL',
  arrayOf: (type) => `ARRAY<${type}>`,
  print,
}
