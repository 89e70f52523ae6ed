import { isAbsolute, relative } from 'node:path'
import { withSlashes } from '@samm/compiler/disk.ts'
import { validateProject } from '@samm/compiler/validate.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import type { ValidationReport } from '@samm/core/load/library.ts'
import { parseArguments } from '../arguments.ts'
import type { ExitCode } from '../command.ts'
import { counted, printDiagnostics, tally } from '../printing.ts'
import { loadProject } from '../project.ts'

export const help = `Usage: sammc validate [models...] [flags]

Checks that models follow SAMM, and fails if one has an error.
The models are folders, files, namespace zips or npm packages. Default: the option "models", or aspect-models.

  --format FORMAT     pretty (the default, with code frames), short (one line each), json or sarif
  --include PATTERN   Only these Aspects, such as 'com.example.fleet'. Can be repeated
  --exclude PATTERN   Not these Aspects. Can be repeated
  --config FILE       Default: samm.config.{ts,js,mjs,json}, if there is one
`

const FLAGS = { format: ['pretty', 'short', 'json', 'sarif'], include: 'values', exclude: 'values', config: 'value' } as const

const shown = (path: string): string => (isAbsolute(path) ? withSlashes(relative('', path)) || '.' : path)

const withShownPaths = ({ files, diagnostics }: ValidationReport): ValidationReport => ({
  files: files.map((file) => ({ ...file, path: shown(file.path) })),
  diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, path: diagnostic.path && shown(diagnostic.path) })),
})

function summaryOf({ files, diagnostics }: ValidationReport): string {
  const invalid = files.filter(({ valid }) => !valid).length
  const verdict = invalid ? `${invalid} of ${counted(files.length, 'file')} ${invalid === 1 ? 'is' : 'are'} invalid` : `${counted(files.length, 'file')} ${files.length === 1 ? 'is' : 'are'} valid`
  return `${verdict}.${diagnostics.length ? ` ${tally(diagnostics)}.` : ''}\n`
}

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags: { format = 'pretty', config, include, exclude } } = parseArguments(args, FLAGS)
  // Validation parses every file, so the cache has nothing to give.
  const project = await loadProject({ models: words, config, options: { include, exclude, cache: false } })
  const report = await validateProject(project)
  if (format === 'json' || format === 'sarif') process.stdout.write(jsonText(withShownPaths(report)))
  else printDiagnostics(report.diagnostics, { stream: process.stdout, short: format === 'short', textOf: (path) => project.library.textOf(path) })
  process.stderr.write(summaryOf(report))
  return report.diagnostics.some(isError) || report.files.some(({ valid }) => !valid) ? 1 : 0
}
