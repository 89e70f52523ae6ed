import type { AspectEntry } from '@samm/core/load/library.ts'
import { findAspect, mayBeHidden } from '../lookup.ts'
import { includedAspects, type Project } from '../project.ts'
import { choose, idOf, ownerOf, parseSpecifier, type Named, type Specifier } from '../specifier.ts'
import { declaresAll } from './mentions.ts'

/** An Aspect whose modules get declarations or real files. */
export interface DeclaredAspect {
  /** `<namespace>/<version>/<Name>`. */
  readonly id: string
  /** Missing while a fault hides the Aspect. What was written for it then stays as it is. */
  readonly entry?: AspectEntry
  /** The shorter specifiers that mean it, without the scheme: `Movement` and `Movement@1.0.0`. */
  readonly shortForms: readonly string[]
}

/** The Aspects that these specifiers mean. A faulty specifier is for its importer to report. */
export async function findAspects(
  project: Project,
  specifiers: Iterable<string>,
): Promise<AspectEntry[]> {
  const suffixes = [...project.settings.suffixes.keys()]
  const entries: AspectEntry[] = []
  for (const specifier of specifiers) {
    const wanted = parseSpecifier(specifier, suffixes).value
    const entry = wanted && (await findAspect(project, wanted)).value
    if (entry) entries.push(entry)
  }
  return entries
}

/** All Aspects of a small project, and those that the sources mention. */
export async function findAspectsInUse(
  project: Project,
  mentioned: readonly string[],
): Promise<AspectEntry[]> {
  const all = declaresAll(project) ? includedAspects(project) : []
  return [...all, ...(await findAspects(project, mentioned))]
}

/** The shorter specifiers that mean `aspect` among `others`, which may hold it too. */
export function shortFormsOf(aspect: Named, others: readonly Named[]): string[] {
  const { name, version } = aspect.urn
  const id = idOf(aspect.urn)
  const sameName = [aspect, ...others.filter(({ urn }) => urn.name === name && idOf(urn) !== id)]
  const means = (wanted: Specifier): boolean => choose(wanted, sameName) === aspect
  const forms = []
  if (means({ name })) forms.push(name)
  if (means({ name, version })) forms.push(`${name}@${version}`)
  return forms
}

/**
 * The `entries`, each once and sorted. Those of `earlierIds` that a broken model hides are among
 * them, so that the code that uses them keeps its types, and falls back to no other version.
 */
export function listDeclared(
  project: Project,
  entries: readonly AspectEntry[],
  earlierIds: Iterable<string>,
): DeclaredAspect[] {
  const earlier = [...earlierIds].flatMap((id) => ownerOf(id) ?? [])
  const hidden = earlier.filter((urn) => mayBeHidden(project, urn)).map((urn) => ({ urn }))

  const byId = new Map<string, DeclaredAspect>()
  function add(aspect: Named, entry?: AspectEntry): void {
    const id = idOf(aspect.urn)
    const others = [...includedAspects(project, aspect.urn.name), ...hidden]
    byId.set(id, { id, entry, shortForms: shortFormsOf(aspect, others) })
  }
  for (const aspect of hidden) add(aspect)
  for (const entry of entries) add(entry, entry)
  return [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
}
