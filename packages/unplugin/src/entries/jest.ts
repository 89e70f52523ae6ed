import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { SPECIFIER } from '../ids.ts'
import { callBlocking } from '../node/blocking-call.ts'

/** What we use of the options that Jest gives to a resolver. */
interface ResolverOptions {
  readonly basedir: string
  readonly rootDir?: string
  readonly conditions?: readonly string[]
  defaultResolver(path: string, options: ResolverOptions): string
}

const ROOT_MARKS = [
  'package.json',
  'aspect-models',
  ...['ts', 'js', 'mjs', 'json'].map((ending) => `samm.config.${ending}`),
]

/** The project's root, by Jest's `rootDir`. */
const roots = new Map<string, string>()

/** Jest's `resolver`. It makes `aspect:` imports work, with the options of `samm.config.*`. */
function resolver(path: string, options: ResolverOptions): string {
  // Jest resolves its own modules before it transforms a test, so ts-jest finds current types.
  if (options.rootDir) openProject(options.rootDir)
  if (!SPECIFIER.test(path)) return options.defaultResolver(path, options)

  const root = openProject(options.rootDir ?? options.basedir)
  const format = options.conditions?.includes('import') ? 'mjs' : 'cjs'
  return callBlocking('writeModuleFile', { root, specifier: path, format })
}

function openProject(rootDir: string): string {
  const known = roots.get(rootDir)
  if (known) return known
  const root = findRoot(rootDir) ?? rootDir
  roots.set(rootDir, root)
  const isWatching = process.argv.some((argument) => /^--watch(-?all)?(=true)?$/i.test(argument))
  callBlocking('writeDeclarations', { root, isWatching })
  return root
}

/** `rootDir` is often `src` or `test`. */
function findRoot(folder: string): string | undefined {
  if (ROOT_MARKS.some((name) => existsSync(join(folder, name)))) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}

export { resolver as default, resolver as 'module.exports' }
