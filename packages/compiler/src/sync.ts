import { inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { findImports, type Import } from './declarations/imports.ts'
import { writeDeclarations } from './declarations/write.ts'
import { compileModule } from './modules.ts'
import type { Project } from './project.ts'

export interface SyncReport {
  /** No diagnostic is an error. */
  readonly ok: boolean
  /** Absolute paths. */
  readonly written: readonly string[]
  readonly removed: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

/** What keeps an imported module from being made. A fault without a place is one of the import. */
async function findFaults(project: Project, imports: readonly Import[]): Promise<Diagnostic[]> {
  const bySpecifier = new Map<string, readonly Diagnostic[]>()
  const faults: Diagnostic[] = []
  for (const { specifier, location } of imports) {
    const diagnostics =
      bySpecifier.get(specifier) ?? (await compileModule(project, specifier)).diagnostics
    bySpecifier.set(specifier, diagnostics)
    for (const fault of diagnostics.filter(isError))
      faults.push(fault.path ? fault : { ...fault, ...location })
  }
  return faults
}

/** Does what `sammc sync` does. Of the models' faults, it reports those that an import meets. */
export async function syncProject(
  project: Project,
  { check }: { readonly check?: boolean } = {},
): Promise<SyncReport> {
  const imports = findImports(project)
  const asked = imports.map(({ specifier }) => specifier)
  const declared = await writeDeclarations(project, { asked: new Set(asked), check })
  const diagnostics = inOrder([
    ...(await findFaults(project, imports)),
    ...declared.diagnostics,
    ...project.cache.diagnostics,
  ])
  const { written, removed } = declared
  return { ok: !diagnostics.some(isError), written, removed, diagnostics }
}
