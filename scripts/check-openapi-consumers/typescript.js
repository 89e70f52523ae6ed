import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { failAll } from './cases.js'

const COMPILER_OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  types: [],
  skipLibCheck: true,
}

/** Writes the JavaScript beside the sources, and gives the errors by the id of their case. */
function compile(cases, folder) {
  const entries = cases.map(({ id }) => join(folder, id, 'index.ts'))
  const program = ts.createProgram(entries, COMPILER_OPTIONS)
  const errors = {}
  for (const { file, messageText } of ts.getPreEmitDiagnostics(program)) {
    const path = file.fileName.slice(folder.length + 1)
    errors[path.split('/')[0]] ??= `${path}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  }
  program.emit()
  return errors
}

function roundTrip(client, { schema, payload }) {
  try {
    return { value: client[`${schema}ToJSON`](client[`${schema}FromJSON`](payload)) }
  } catch (error) {
    return { error: String(error) }
  }
}

export const typescript = {
  name: 'typescript',
  generator: 'typescript-fetch',
  options: { subtypes: 'merged' },
  settings: () => ({}),
  roundTrip(cases, folder) {
    const errors = compile(cases, folder)
    const outcomes = {}
    for (const each of cases) {
      if (errors[each.id]) {
        outcomes[each.id] = failAll(each, errors[each.id])
        continue
      }
      const client = createRequire(import.meta.url)(join(folder, each.id, 'index.js'))
      outcomes[each.id] = each.examples.map((example) => roundTrip(client, example))
    }
    return outcomes
  },
}
