import { isAbsolute } from 'node:path'
import { warnOfOptions } from '@samm/compiler/config/warnings.ts'
import { realPathOf } from '@samm/compiler/disk.ts'
import { nothingIncluded } from '@samm/compiler/project.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import type { ModelFile } from '@samm/core/load/library.ts'
import { isInstalled, type RewrittenFile } from '@samm/node/rewrite-file.ts'
import { ConfigError } from './command.ts'
import { loadProject } from './project.ts'

/** For the help of a command that rewrites `[models...]`. */
export const OWN_MODELS_HELP =
  'The models are folders or files. Default: the option "models", or aspect-models. ' +
  'Added models, packages and zips are never changed.'

interface FileChoice {
  readonly include?: string[]
  readonly exclude?: string[]
  readonly config?: string
}

interface Outcome {
  readonly changed: boolean
  readonly failed: boolean
}

interface Rewriting {
  rewrite(path: string): Promise<Result<RewrittenFile>>
  /** Called for each file that changes, with its path from the working directory. */
  show(file: RewrittenFile, path: string): void
  /** The summary, given the changed files as in "2 of 5 files". */
  summary(changed: string): string
}

/** The paths of the files that are the user's to change, and how many others there are. */
export function findOwnFiles(files: readonly ModelFile[]): { own: string[]; foreign: number } {
  // Two links to one file count once.
  const byRealPath = new Map<string, string>()
  let foreign = 0
  for (const { path, dependency } of files) {
    // A file in a zip has no real path.
    const real = isAbsolute(path) && !dependency ? realPathOf(path) : undefined
    if (!real || isInstalled(real)) foreign++
    else if (!byRealPath.has(real)) byRealPath.set(real, path)
  }
  return { own: [...byRealPath.values()], foreign }
}

/** Rewrites a project's own model files. One that fails does not stop the others. */
export async function rewriteProject(
  models: readonly string[],
  { include, exclude, config }: FileChoice,
  rewriting: Rewriting,
): Promise<Outcome> {
  const project = await loadProject({
    models,
    config,
    options: { include, exclude, cache: false },
  })
  const { library, selection, settings } = project
  printDiagnostics(warnOfOptions(project))
  const chosen = library.files.filter(({ path }) => selection.hasFile(path))
  if (!chosen.length) throw new ConfigError([nothingIncluded(settings, 'model file')])
  const { own, foreign } = findOwnFiles(chosen)

  printDiagnostics(library.diagnostics)
  let changed = 0
  let failed = 0
  for (const path of own) {
    const result = await rewriting.rewrite(path)
    printDiagnostics(result.diagnostics, { textOf: (named) => library.textOf(named) })
    if (!result.ok) failed++
    if (!result.value?.changed) continue
    changed++
    rewriting.show(result.value, shownPath(path, process.cwd()))
  }
  const summary = [
    rewriting.summary(`${changed} of ${counted(own.length, 'file')}`),
    failed && `Left ${counted(failed, 'file')} with errors alone.`,
    foreign && `Skipped ${counted(foreign, 'file')} of added models, packages or zips.`,
  ]
  printMessage(summary.filter(Boolean).join(' '))
  return { changed: changed > 0, failed: failed > 0 || library.diagnostics.some(isError) }
}
