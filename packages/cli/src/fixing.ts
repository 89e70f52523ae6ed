import type { Project } from '@samm/compiler/project.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { validateProject } from '@samm/compiler/validate.ts'
import { getOrCreate } from '@samm/core/common/maps.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { formatLocation, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { applyEdits } from '@samm/core/write/edits.ts'
import { editContent } from '@samm/core/write/file-content.ts'
import { Fixer } from '@samm/core/write/fixes/fixer.ts'
import { rewriteFile } from '@samm/node/rewrite-file.ts'
import { findOwnFiles } from './rewriting.ts'

/** A fix can bring the next fault to light: a syntax error hides all others of its element. */
const MOST_ROUNDS = 20

interface Progress {
  fixes: number
  readonly changed: Set<string>
  /** The files that could not be written. */
  readonly refused: Set<string>
}

/**
 * Applies the safe fixes to a project's own files, until none is left. Gives the project as it
 * then is, and whether a file could not be written.
 */
export async function fixProject(
  load: () => Promise<Project>,
): Promise<{ project: Project; failed: boolean }> {
  const progress: Progress = { fixes: 0, changed: new Set(), refused: new Set() }
  let project = await load()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixesBefore = progress.fixes
    for (const [path, faults] of await findOwnFaults(project)) {
      if (progress.refused.has(path)) continue
      await fixFile(path, project.library.textOf(path) ?? '', faults, progress)
    }
    if (progress.fixes === fixesBefore) break
    project = await load()
  }
  const { fixes, changed, refused } = progress
  printMessage(`Fixed ${counted(fixes, 'fault')} in ${counted(changed.size, 'file')}.`)
  return { project, failed: refused.size > 0 }
}

/** By path. A file that is only used, and was not asked for, is left out. */
async function findOwnFaults(project: Project): Promise<Map<string, Diagnostic[]>> {
  const { files, diagnostics } = await validateProject(project)
  const validated = new Set(files.map(({ path }) => path))
  const chosen = project.library.files.filter(({ path }) => validated.has(path))
  const own = new Set(findOwnFiles(chosen).own)
  const faults = new Map<string, Diagnostic[]>()
  for (const fault of diagnostics) {
    if (fault.path && own.has(fault.path)) getOrCreate(faults, fault.path, () => []).push(fault)
  }
  return faults
}

async function fixFile(
  path: string,
  validatedText: string,
  faults: readonly Diagnostic[],
  progress: Progress,
): Promise<void> {
  const { fixed, edits } = new Fixer(path, validatedText).safeFixes(faults)
  if (!fixed.length) return
  // The edits do not fit a file that was saved since it was validated.
  const edit = (text: string): string => (text === validatedText ? applyEdits(text, edits) : text)
  const result = await rewriteFile(path, editContent(edit))
  printDiagnostics(result.diagnostics, { textOf: () => validatedText })
  if (!result.ok) progress.refused.add(path)
  if (!result.value?.changed) return

  progress.fixes += fixed.length
  progress.changed.add(path)
  for (const { fault, title } of fixed) {
    const place = formatLocation({ ...fault, path: shownPath(path, process.cwd()) })
    printMessage(`${place} fixed: ${title}`)
  }
}
