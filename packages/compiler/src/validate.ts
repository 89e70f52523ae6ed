import { inOrder } from '@samm/core/diagnostics/diagnostic.ts'
import type { ModelFile, ValidationReport } from '@samm/core/load/library.ts'
import { warnOfOptions } from './config/warnings.ts'
import { includedAspects, nothingIncluded, type Project } from './project.ts'

/** The files that `validate` checks. */
export function includedFiles(project: Project): readonly ModelFile[] {
  const { library, selection, settings } = project
  // Of an installed package, only what the user's own models use is their concern, unless it is all
  // there is.
  const own = library.files.filter(({ dependency }) => !dependency)
  const files = own.length ? own : library.files
  if (!settings.include.length && !settings.exclude.length) return files
  const withAspect = new Set(library.aspects().map(({ file }) => file))
  const included = new Set(includedAspects(project).map(({ file }) => file))
  return files.filter((file) =>
    withAspect.has(file) ? included.has(file) : selection.hasFile(file.path),
  )
}

export async function validateProject(
  project: Project,
  files: readonly ModelFile[] = includedFiles(project),
): Promise<ValidationReport> {
  const report = await project.library.validate(files)
  const diagnostics = [...project.library.diagnostics, ...report.diagnostics]
  if (!files.length && !diagnostics.length)
    diagnostics.push(nothingIncluded(project.settings, 'model file'))
  return { ...report, diagnostics: inOrder([...warnOfOptions(project), ...diagnostics]) }
}
