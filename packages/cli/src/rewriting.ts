import { isAbsolute } from 'node:path'
import { realPathOf } from '@samm/compiler/disk.ts'
import { nothingIncluded } from '@samm/compiler/project.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { isInstalled, type RewrittenFile } from '@samm/node/rewrite-file.ts'
import { ConfigError } from './command.ts'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { loadProject } from './project.ts'

/** The flags that choose the files of `format` and `migrate`. */
export const FILE_FLAGS = { include: 'values', exclude: 'values', config: 'value' } as const

export const FILE_FLAGS_HELP = `  --include PATTERN   Only these files, such as 'com.example.fleet'. Can be repeated
  --exclude PATTERN   Not these files. Can be repeated
  --config FILE       Default: samm.config.{ts,js,mjs,json}, if there is one
`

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

/** Rewrites a project's own model files. One that fails does not stop the others. */
export async function rewriteProject(
  models: readonly string[],
  { include, exclude, config }: FileChoice,
  rewriting: Rewriting,
): Promise<Outcome> {
  const { library, selection, settings } = await loadProject({
    models,
    config,
    options: { include, exclude, cache: false },
  })
  const chosen = library.files.filter(({ path }) => selection.hasFile(path))
  if (!chosen.length) throw new ConfigError([nothingIncluded(settings, 'model file')])
  // A file in a zip has no real path. Two links to one file count once.
  const own = new Map<string, string>()
  let foreign = 0
  for (const { path, dependency } of chosen) {
    const real = isAbsolute(path) && !dependency ? realPathOf(path) : undefined
    if (!real || isInstalled(real)) foreign++
    else if (!own.has(real)) own.set(real, path)
  }

  printDiagnostics(library.diagnostics)
  let [changed, failed] = [0, 0]
  for (const path of own.values()) {
    const result = await rewriting.rewrite(path)
    printDiagnostics(result.diagnostics, { textOf: (named) => library.textOf(named) })
    if (!result.ok) failed++
    if (!result.value?.changed) continue
    changed++
    rewriting.show(result.value, shownPath(path, process.cwd()))
  }
  const summary = [
    rewriting.summary(`${changed} of ${counted(own.size, 'file')}`),
    failed && `Left ${counted(failed, 'file')} with errors alone.`,
    foreign && `Skipped ${counted(foreign, 'file')} in packages or zips.`,
  ]
  process.stderr.write(`${summary.filter(Boolean).join(' ')}\n`)
  return { changed: changed > 0, failed: failed > 0 || library.diagnostics.some(isError) }
}
