import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { migrateIri } from '../migrate/terms.ts'
import { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { readingFaultsOf } from './rewrites.ts'
import type { Workspace } from './workspace.ts'

export interface Definition {
  readonly urn: ModelUrn
  readonly file: SourceFile
}

/** A whole name wins, so that `speed` is not also `groundspeed`. */
function findMatches(
  all: readonly Definition[],
  inputs: readonly SourceFile[],
  name: string,
): Definition[] {
  if (name.startsWith(':'))
    return all.filter(({ urn, file }) => `:${urn.name}` === name && inputs.includes(file))
  const byName = all.filter(({ urn }) => urn.name === name)
  return byName.length ? byName : all.filter(({ urn }) => String(urn).endsWith(migrateIri(name)))
}

/**
 * Finds an element of some files, or of those that they use, by its name or by the end of its URN.
 * `:name` looks only in the files themselves.
 */
export async function findElement(
  workspace: Workspace,
  inputs: readonly SourceFile[],
  name: string,
): Promise<Result<Definition>> {
  const files = await new Linker(workspace.finder).closureOf(inputs)
  const unreadable = readingFaultsOf(files)
  if (unreadable.length) return failure(unreadable)

  const definitions = new Map<string, Definition>()
  for (const file of files) {
    for (const iri of file.summary.defines) {
      const urn = tryUrn(iri)
      if (urn?.name && !definitions.has(iri)) definitions.set(iri, { urn, file })
    }
  }
  const all = [...definitions.values()]
  const matches = findMatches(all, inputs, name)
  const [match] = matches
  const location = { path: inputs[0]?.path }
  if (matches.length > 1) {
    const urns = matches.map(({ urn }) => String(urn))
    return failure([diagnostic('ambiguous-element', { name, urns }, location)])
  }
  if (match) return success(match)
  const names = all.map(({ urn }) => urn.name)
  const [suggestion] = nearest(name, names)
  return failure([diagnostic('no-such-element', { name, suggestion }, location)])
}
