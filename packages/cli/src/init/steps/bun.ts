import { insertAt, lineEndOf } from '../edit/list.ts'
import { formatAdvice, type Step } from '../step.ts'

const PLUGIN = '"unplugin-samm/bun"'
const PRELOAD = `preload = [${PLUGIN}]`

/** Adds the plugin to the lines of one table of TOML, which come without their header. */
function addToTable(table: string, lineEnd: string): string | undefined {
  if (/^[^#\n]*unplugin-samm\/bun/m.test(table)) return table
  if (!/^\s*"?preload\b/m.test(table)) return PRELOAD + lineEnd + table
  const array = /^\s*preload\s*=\s*\[(?=\s*(\]?))/m.exec(table)
  if (!array) return undefined
  const isEmpty = array[1] === ']'
  return insertAt(table, array.index + array[0].length, isEmpty ? PLUGIN : `${PLUGIN}, `)
}

function addPreloads(text: string): string | undefined {
  // A string of several lines could hold what looks like a table, and `test.x =` defines one.
  if (/"""|'''|^\s*test\s*[.=]/m.test(text)) return undefined
  const lineEnd = lineEndOf(text)
  const whole = text && !text.endsWith('\n') ? text + lineEnd : text
  // The top table, and then each header and its table in turn.
  const parts: (string | undefined)[] = whole.split(
    /^([ \t]*\[\[?[\w\s."'@-]+\]\]?[ \t]*(?:#.*)?\r?\n)/m,
  )
  let header = parts.findIndex((part, index) => index % 2 && /^\s*\[\s*test\s*\]/.test(part ?? ''))
  if (header < 0) header = parts.push(`${lineEnd}[test]${lineEnd}`, '') - 2
  for (const index of [0, header + 1]) parts[index] = addToTable(parts[index] ?? '', lineEnd)
  if (parts.includes(undefined)) return undefined
  const edited = parts.join('')
  return edited === whole ? text : edited
}

export const preloadInBun: Step = {
  file: 'bunfig.toml',
  advice: formatAdvice('Add the plugin to bunfig.toml', PRELOAD, '', '[test]', PRELOAD),
  initialText: '',
  edit: addPreloads,
}
