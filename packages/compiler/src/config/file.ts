import { existsSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { diagnostic, type Diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { decodeFile } from '@samm/core/parse/decode.ts'
import type { ParseError } from 'jsonc-parser'
import { reasonOf } from '../disk.ts'
import type { EmitterSource } from '../emitters/configured.ts'
import type { Options } from '../options.ts'
import { checkEmitters } from './check.ts'
import { locateFaults, locateThrow, locationAt } from './locations.ts'

export interface ConfigFile {
  readonly path: string
  readonly text: string
  readonly options: Options
  /** Missing for JSON. */
  readonly source?: EmitterSource
  /** Of an encoding that had to be guessed. */
  readonly warnings: readonly Diagnostic[]
}

/** What a file gives, before it is checked. */
interface Content {
  readonly value: unknown
  readonly source?: EmitterSource
  readonly warnings?: readonly Diagnostic[]
}

export const CONFIG_FILES = [
  'samm.config.ts',
  'samm.config.js',
  'samm.config.mjs',
  'samm.config.json',
]

export function findConfig(root: string): Result<string | undefined> {
  const found = CONFIG_FILES.map((name) => join(root, name)).filter((path) => existsSync(path))
  if (found.length <= 1) return success(found[0])
  const files = found.map((path) => basename(path))
  return failure([diagnostic('several-configs', { files }, { path: found[1] })])
}

const unreadable = (reason: string, location: Partial<Location>): Result<never> =>
  failure([diagnostic('unreadable-config', { reason }, location)])

/** The failure for what the user's code threw while we read the configuration. */
export function thrownInConfig(error: unknown, path?: string): Result<never> {
  const [firstLine = ''] = reasonOf(error).split('\n')
  const reason = firstLine.trim().replace(/[.:]$/, '')
  const paths = path ? [path, ...importsOfConfig(path)] : []
  return unreadable(reason, locateThrow(error, paths) ?? { path })
}

/** This slower parser allows comments and trailing commas, and knows the place of a fault. */
async function parseLenientJson(path: string, text: string): Promise<Result<Content>> {
  const { parse, printParseErrorCode } = await import('jsonc-parser')
  const errors: ParseError[] = []
  const value: unknown = parse(text, errors, { allowTrailingComma: true })
  const [first] = errors
  if (!first) return success({ value })
  const location = locationAt(path, text, first.offset, first.length || 1)
  if (!text.trim()) return unreadable('it is empty; {} gives the defaults', location)
  const fault = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&')
  return unreadable(`it is not JSON (${fault.toLowerCase()})`, location)
}

async function parseJson(path: string, text: string): Promise<Result<Content>> {
  try {
    return success({ value: JSON.parse(text) })
  } catch {
    return parseLenientJson(path, text)
  }
}

/** A reading that fails gives no project, but a watcher must still see the repair of an import. */
const lastImports = new Map<string, readonly string[]>()

/** The user's files that a configuration file imported when it was last read. */
export const importsOfConfig = (path: string): readonly string[] => lastImports.get(path) ?? []

async function runModule(path: string, text: string, cached: boolean): Promise<Result<Content>> {
  const { openConfigModule } = await import('./run-module.ts')
  try {
    const { watchedFiles, run, ...about } = openConfigModule(path, text, cached)
    lastImports.set(path, watchedFiles)
    const exports = await run()
    if (!isRecord(exports) || !exports.__esModule) return success({ value: exports, ...about })
    if (!('default' in exports)) return unreadable('it has no default export', { path })
    return success({ value: await exports.default, ...about })
  } catch (error) {
    return thrownInConfig(error, path)
  }
}

/** Of its options, only `emitters` is checked: the others can name emitters that are inline. */
export async function readConfig(path: string, cached: boolean): Promise<Result<ConfigFile>> {
  const extension = extname(path).toLowerCase()
  if (!/^\.(json|[cm]?[jt]s)$/.test(extension))
    return unreadable('its name must end in .ts, .js, .mjs or .json', { path })
  let bytes: Uint8Array
  try {
    bytes = readFileSync(path)
  } catch (error) {
    return unreadable(reasonOf(error), { path })
  }
  const { text, diagnostics } = decodeFile(bytes, path)
  const reading = extension === '.json' ? parseJson(path, text) : runModule(path, text, cached)
  return (await reading).flatMap(({ value, source, warnings: ofImports = [] }) => {
    const faults = checkEmitters(value)
    if (faults.length) return failure(locateFaults(faults, path, text))
    const warnings = [...diagnostics, ...ofImports]
    return success({ path, text, options: value as Options, source, warnings })
  })
}
