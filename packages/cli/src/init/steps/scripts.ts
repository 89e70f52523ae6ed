import { asRecord, type App } from '../app.ts'
import { readJson, setJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'

const REGISTER = '--import unplugin-samm/register'

/** Programs that read the declarations or the real files, and have no plugin of ours. */
const READERS = [
  'tsc|tsgo|vue-tsc|svelte-check|tsdown|astro check',
  'ng (build|serve|test|b|s|t)',
  'nest (build|start)',
  'deno (run|serve|test|check|compile)',
].join('|')

const HAS_READER = new RegExp(`(^|[\\s"'&;(])(${READERS})($|[\\s"'&;)])`)
const IS_READER_ALONE = new RegExp(`^(${READERS})( [^&|;<>]*)?$`)
const WATCHES = /\s(--watch|-w)(\s|=|$)|^ng (serve|s|test|t)(\s|$)/
const WATCHES_NOT = /\s(--watch=false|--no-watch)(\s|$)/

export interface ScriptChanges {
  /** Node itself runs the app, and needs our loader. */
  readonly register?: boolean
}

/** Puts `sammc sync` before a command that reads types, or beside one that goes on watching. */
function addSync(script: string): string {
  if (!HAS_READER.test(script)) return script
  const commands = script.split(' && ')
  const last = commands.pop() ?? ''
  const watches = WATCHES.test(last) && !WATCHES_NOT.test(last)
  if (!IS_READER_ALONE.test(last) || !watches) return `sammc sync && ${script}`
  const before = commands.length ? [addSync(commands.join(' && '))] : []
  return [...before, `sammc sync --watch -- ${last}`].join(' && ')
}

/** Only in the scripts that run the app or its tests. Jest has a resolver of its own. */
function addRegister(name: string, script: string): string {
  const runsApp = /^(start|dev|serve|test)(:|$)/.test(name) && !/\bjest\b/.test(script)
  if (!runsApp || script.includes('unplugin-samm/register')) return script
  return script.replace(/(?<=^|&& )(node|tsx watch|tsx)(?= )/g, `$1 ${REGISTER}`)
}

/** A step for each script that must change. They are the `tasks` in Deno's file. */
export function editScripts(app: App, file: string, { register }: ScriptChanges = {}): Step[] {
  const key = file === 'package.json' ? 'scripts' : 'tasks'
  const scripts = asRecord(readJson(app.read(file), [key]))
  const syncs = (script: unknown): boolean => /\bsammc (sync|build)\b/.test(String(script))

  return Object.entries(scripts).flatMap(([name, script]): Step[] => {
    if (typeof script !== 'string') return []
    let changed = register ? addRegister(name, script) : script
    if (!syncs(script) && !syncs(scripts[`pre${name}`])) changed = addSync(changed)
    if (changed === script) return []
    const line = `${JSON.stringify(name)}: ${JSON.stringify(changed)}`
    const advice = formatAdvice(`Change the "${key}" in ${file}`, line)
    return [{ file, advice, edit: (text) => setJson(text, [key, name], changed) }]
  })
}
