import { existsSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { diagnostic, type Diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { ParseError } from 'jsonc-parser'
import { reasonOf } from '../disk.ts'
import type { Options } from '../options.ts'
import { checkEmitters } from './check.ts'
import { placeAt, placeOfOption } from './places.ts'

export interface ConfigFile {
  readonly path: string
  readonly text: string
  readonly options: Options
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
  return failure([
    diagnostic(
      'several-configs',
      { files: found.map((path) => basename(path)) },
      { path: found[1] },
    ),
  ])
}

const unreadable = (reason: string, where: Partial<Location>): Result<never> =>
  failure([diagnostic('unreadable-config', { reason }, where)])

async function parseJson(path: string, text: string): Promise<Result<unknown>> {
  try {
    return success(JSON.parse(text))
  } catch {
    // The slower parser allows comments and trailing commas, as in a tsconfig, and knows the place of a fault.
    const { parse, printParseErrorCode } = await import('jsonc-parser')
    const errors: ParseError[] = []
    const value: unknown = parse(text, errors, { allowTrailingComma: true })
    const [first] = errors
    if (!first) return success(value)
    const fault = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    const reason = text.trim() ? `it is not JSON (${fault})` : 'it is empty; {} gives the defaults'
    return unreadable(reason, placeAt(path, text, first.offset, first.length || 1))
  }
}

/** jiti reads TypeScript on Node 20, and unlike `import()` it can read a file again after an edit. */
async function runModule(path: string, text: string, cached: boolean): Promise<Result<unknown>> {
  const { createJiti } = await import('jiti')
  const jiti = createJiti(path, { moduleCache: false, fsCache: cached, interopDefault: false })
  try {
    const exports: unknown = await jiti.evalModule(text, {
      filename: path,
      async: true,
      forceTranspile: true,
    })
    if (!isRecord(exports) || !exports.__esModule) return success(exports)
    return 'default' in exports
      ? success(await exports.default)
      : unreadable('it has no default export', { path })
  } catch (error) {
    return unreadable(
      reasonOf(error).split('\n')[0]!.trim().replace(/[.:]$/, ''),
      placeOfThrow(path, error),
    )
  }
}

function placeOfThrow(path: string, error: unknown): Partial<Location> {
  if (!(error instanceof Error)) return { path }
  const [, line, column] = /^:(\d+):(\d+)/.exec(error.stack?.split(path)[1] ?? '') ?? []
  if (!line) return { path }
  // A syntax error counts columns from 0. Anything else is thrown by the transpiled code, which keeps only the lines.
  return {
    path,
    line: Number(line),
    column: error.message.startsWith('ParseError') ? Number(column) + 1 : 1,
  }
}

/** Points the faults of a configuration's options at their lines. */
export function placeFaults(
  faults: readonly Diagnostic[],
  path: string,
  text: string,
): Diagnostic[] {
  return faults.map((fault) => {
    const isAboutOption = fault.rule === 'unknown-option' || fault.rule === 'invalid-option'
    const option = isAboutOption ? fault.data.option : 'emitters'
    return { ...fault, path, ...placeOfOption(path, text, option.replace(/\[.*/, '')) }
  })
}

export async function readConfig(path: string, cached: boolean): Promise<Result<ConfigFile>> {
  const extension = extname(path).toLowerCase()
  if (!/^\.(json|[cm]?[jt]s)$/.test(extension))
    return unreadable('its name must end in .ts, .js, .mjs or .json', { path })
  let text: string
  try {
    text = decode(readFileSync(path)).text
  } catch (error) {
    return unreadable(reasonOf(error), { path })
  }
  const read =
    extension === '.json' ? await parseJson(path, text) : await runModule(path, text, cached)
  return read.flatMap((options) => {
    const faults = placeFaults(checkEmitters(options), path, text)
    return faults.length ? failure(faults) : success({ path, text, options: options as Options })
  })
}
