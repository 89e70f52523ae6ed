// Finds out which files of a source make up which version of a namespace.
import { posix } from 'node:path'
import { append } from '@samm/core/common/maps.ts'
import { compareText } from '@samm/core/diagnostics/compare-text.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { modelIdOf, parseModelId } from '@samm/node/model-lock.ts'
import type { Entry } from './sources/entries.ts'

export interface PublishedFile {
  readonly name: string
  readonly content: Uint8Array
  /** Its path is that in the source. */
  readonly parsed: SourceFile
}

/** The files of one folder that belong to one namespace version. */
interface Group {
  readonly urn: ModelUrn
  readonly folder: string
  readonly files: readonly PublishedFile[]
  readonly links: readonly string[]
}

export const namespaceByLayout = (folder: string): ModelUrn | undefined =>
  parseModelId(folder.split('/').slice(-2).join('/'))

function namespaceByContent({ parsed }: PublishedFile): ModelUrn | undefined {
  const { aspects, defines } = parsed.summary
  return [...aspects, ...defines].map(tryUrn).find((urn) => urn && !urn.part)
}

/** A folder `<namespace>/<version>` is taken whole. Elsewhere, what a file defines decides. */
function groupFolder(folder: string, entries: readonly Entry[]): Group[] {
  const links = entries.filter(({ content }) => !content).map(({ path }) => path)
  const files = entries.flatMap(({ path, content }) =>
    content
      ? { name: posix.basename(path), content, parsed: new SourceFile({ path, content }) }
      : [],
  )
  const byLayout = namespaceByLayout(folder)
  if (byLayout) {
    const isMember = (file: PublishedFile): boolean =>
      file.parsed.declaresAsOwn(byLayout) ||
      file.parsed.summary.defines.some((iri) => iri.startsWith(byLayout.prefix))
    const isMisnamed = !files.some(isMember) && files.some(namespaceByContent)
    if (!isMisnamed) return [{ urn: byLayout, folder, files, links }]
  }
  const groups = new Map<string, Group>()
  for (const file of files) {
    const urn = namespaceByContent(file)
    if (!urn) continue
    const earlier = groups.get(urn.prefix)?.files ?? []
    groups.set(urn.prefix, { urn, folder, files: [...earlier, file], links: [] })
  }
  return [...groups.values()]
}

const isInLayout = ({ urn, folder }: Group): boolean => `/${folder}`.endsWith(`/${modelIdOf(urn)}`)

const depthOf = ({ folder }: Group): number => folder.split('/').length

const compareGroups = (a: Group, b: Group): number =>
  Number(isInLayout(b)) - Number(isInLayout(a)) ||
  depthOf(a) - depthOf(b) ||
  compareText(a.folder, b.folder)

/** Where several groups have one namespace version, the published one comes first. */
export function groupEntries(entries: readonly Entry[]): Group[] {
  const byFolder = new Map<string, Entry[]>()
  for (const entry of entries.toSorted((a, b) => compareText(a.path, b.path))) {
    const isLinkedFolder = !entry.content && namespaceByLayout(entry.path)
    if (isLinkedFolder) append(byFolder, entry.path, entry)
    else if (isTurtlePath(entry.path)) append(byFolder, posix.dirname(entry.path), entry)
  }
  const groups = [...byFolder].flatMap(([folder, members]) => groupFolder(folder, members))
  return groups.sort(compareGroups)
}
