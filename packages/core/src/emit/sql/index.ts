import { isError } from '../../diagnostics/diagnostic.ts'
import type { Aspect, TextByLanguage } from '../../model/elements.ts'
import { textIn } from '../../model/text.ts'
import { checkArguments, emitChecked } from '../checked.ts'
import { languagesFor, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import type { Table } from '../table/table.ts'
import { tableOf } from '../table/unfold.ts'
import { checkTable } from './check.ts'
import { parseCustomColumn } from './custom-column.ts'
import { databricks } from './databricks.ts'
import type { Dialect, SqlColumn, SqlTable } from './dialect.ts'
import { LAYOUTS, type PlacedColumn } from './layouts.ts'
import { fitName } from './names.ts'
import { sqlChecks, type SqlOptions } from './options.ts'
import { postgresql } from './postgresql.ts'
import { typeOf } from './types.ts'

const DIALECTS = { databricks, postgresql }

/** `<Name>.sql`: a script that creates one flat table for the Aspect's payloads. */
export function emitSql(aspect: Aspect, options: SqlOptions & CommonOptions = {}): EmitResult {
  const checked = checkArguments(aspect, options, sqlChecks)
  return emitChecked(checked, (valid) => writeScript(aspect, valid))
}

function writeScript(aspect: Aspect, options: SqlOptions & CommonOptions): EmitResult {
  const flat = tableOf(aspect, options)
  if (!flat.ok) return { files: [], diagnostics: flat.diagnostics }
  const dialect = DIALECTS[options.dialect ?? 'databricks']
  const table = defineTable(aspect, flat.value, dialect, options)
  const diagnostics = [...flat.diagnostics, ...checkTable(aspect, table, dialect, options)]
  if (diagnostics.some(isError)) return { files: [], diagnostics }
  return { files: [{ path: `${stemOf(aspect)}.sql`, content: dialect.print(table) }], diagnostics }
}

function defineTable(
  aspect: Aspect,
  flat: Table,
  dialect: Dialect,
  options: SqlOptions & CommonOptions,
): SqlTable {
  const { commandPrefix = 'CREATE TABLE IF NOT EXISTS', customColumns = [] } = options
  const { tableComment = true, columnComments = true } = options
  const layout = LAYOUTS[options.layout ?? dialect.defaultLayout]
  const [language = 'en'] = languagesFor(aspect, options)

  // A zero byte would end the script.
  const toComment = (texts: TextByLanguage): string | undefined =>
    textIn(texts, language)?.replaceAll('\0', '\uFFFD')

  function defineColumn({ name, path, required, column }: PlacedColumn): SqlColumn {
    if (!column) return { name, path, required, type: 'BIGINT' }
    const description = toComment(path.side?.description ?? {})
    const comment = description ?? toComment(path.property.description)
    const type = typeOf(column, dialect, options)
    return { name, path, required, type, comment: columnComments ? comment : undefined }
  }

  const columns = [
    ...layout.place(flat.columns).map(defineColumn),
    ...customColumns.flatMap((definition) => parseCustomColumn(definition) ?? []),
  ]
  return {
    ...fitName(layout.spell(aspect.name), dialect),
    commandPrefix,
    urn: aspect.urn,
    comment: tableComment ? toComment(aspect.description) : undefined,
    columns: columns.map((column) => ({ ...column, ...fitName(column.name, dialect) })),
  }
}
