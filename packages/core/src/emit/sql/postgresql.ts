import { noteFullName, type Dialect, type SqlColumn, type SqlTable } from './dialect.ts'

/** Names are in lower case, so a query needs quotes only for a reserved or odd one. */
const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`

function quoteText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`
  // Only in the form with `E` does a backslash mean the same under every setting.
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted
}

function printColumn(column: SqlColumn): string {
  const parts = [quoteName(column.name), column.type]
  if (column.required) parts.push('NOT NULL')
  return `${noteFullName(column, '  ')}  ${parts.join(' ')}`
}

function print(table: SqlTable): string {
  const { commandPrefix, urn, comment, columns } = table
  const name = quoteName(table.name)
  const list = columns.map(printColumn).join(',\n')
  const lines = [
    `-- Generated from ${urn}. Edit the model instead.`,
    `${noteFullName(table)}${commandPrefix} ${name} (\n${list}\n);`,
  ]
  if (comment) lines.push(`COMMENT ON TABLE ${name} IS ${quoteText(comment)};`)
  for (const column of columns) {
    const target = `${name}.${quoteName(column.name)}`
    if (column.comment) lines.push(`COMMENT ON COLUMN ${target} IS ${quoteText(column.comment)};`)
  }
  return `${lines.join('\n')}\n`
}

export const postgresql: Dialect = {
  title: 'PostgreSQL',
  defaultLayout: 'paths',
  mostColumns: 1600,
  mostNameBytes: 63,
  systemColumns: ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'],
  types: {
    boolean: 'BOOLEAN',
    double: 'DOUBLE PRECISION',
    float: 'REAL',
    date: 'DATE',
    dateTime: 'TIMESTAMPTZ',
    dateTimeStamp: 'TIMESTAMPTZ',
    byte: 'SMALLINT',
    short: 'SMALLINT',
    int: 'INTEGER',
    long: 'BIGINT',
    unsignedByte: 'SMALLINT',
    unsignedShort: 'INTEGER',
    unsignedInt: 'BIGINT',
    hexBinary: 'BYTEA',
    base64Binary: 'BYTEA',
    langString: 'JSONB',
  },
  textType: 'TEXT',
  decimalType: 'NUMERIC',
  arrayOf: (type) => `${type}[]`,
  print,
}
