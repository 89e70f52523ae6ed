import { insertAt, lineEndOf } from '../edit/list.ts'
import { formatAdvice, type Step } from '../step.ts'

const PLUGIN = '"unplugin-samm/bun"'

/** For `bun run`, for `bun test`, and for the pages that `Bun.serve` bundles. */
const SETTINGS = [
  { header: '', key: 'preload' },
  { header: '[test]', key: 'preload' },
  { header: '[serve.static]', key: 'plugins' },
]

/** A table of TOML, with its header line. The first one has none. */
interface Table {
  readonly headerLine: string
  body: string
}

function splitTables(text: string): Table[] {
  const [top = '', ...parts] = text.split(/^([ \t]*\[\[?[\w\s."'@-]+\]\]?[ \t]*(?:#.*)?\r?\n)/m)
  const tables = [{ headerLine: '', body: top }]
  while (parts.length) {
    const [headerLine = '', body = ''] = parts.splice(0, 2)
    tables.push({ headerLine, body })
  }
  return tables
}

function addToBody(body: string, key: string, lineEnd: string): string | undefined {
  if (/^[^#\n]*unplugin-samm\/bun/m.test(body)) return body
  if (!new RegExp(`^\\s*"?${key}\\b`, 'm').test(body))
    return `${key} = [${PLUGIN}]${lineEnd}${body}`
  const array = new RegExp(`^\\s*${key}\\s*=\\s*\\[(?=\\s*(\\]?))`, 'm').exec(body)
  if (!array) return undefined
  const isEmpty = array[1] === ']'
  return insertAt(body, array.index + array[0].length, isEmpty ? PLUGIN : `${PLUGIN}, `)
}

function addPlugin(text: string): string | undefined {
  // A string of several lines could hold what looks like a table, and `test.x =` defines one.
  if (/"""|'''|^\s*(test|serve|static)\s*[.=]/m.test(text)) return undefined
  const lineEnd = lineEndOf(text)
  const whole = text && !text.endsWith('\n') ? text + lineEnd : text
  const tables = splitTables(whole)
  for (const { header, key } of SETTINGS) {
    let table = tables.find(({ headerLine }) => headerLine.replace(/#.*|[\s"']/g, '') === header)
    if (!table) {
      table = { headerLine: lineEnd + header + lineEnd, body: '' }
      tables.push(table)
    }
    const body = addToBody(table.body, key, lineEnd)
    if (body === undefined) return undefined
    table.body = body
  }
  const edited = tables.map(({ headerLine, body }) => headerLine + body).join('')
  return edited === whole ? text : edited
}

const lines = (addPlugin('') ?? '').trimEnd().split('\n')

export const addBunPlugin: Step = {
  file: 'bunfig.toml',
  advice: formatAdvice('Add the plugin to bunfig.toml', ...lines),
  initialText: '',
  edit: addPlugin,
}
