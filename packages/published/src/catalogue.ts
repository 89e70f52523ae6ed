import { readStatus } from '@samm/core/resolve/companions.ts'
import { posix } from 'node:path'
import { append } from '@samm/core/common/maps.ts'
import { compareText } from '@samm/core/diagnostics/compare-text.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { ModelSource } from '@samm/core/resolve/strategy.ts'
import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { modelIdOf, parseModelId } from '@samm/node/model-lock.ts'
import { findLicenseFile, findLicenseInHeader } from './license.ts'
import type { Entry, Snapshot } from './sources/entries.ts'

export interface PublishedFile {
  readonly name: string
  readonly content: Uint8Array
  /** Its path is that in the source. */
  readonly parsed: SourceFile
}

/** One version of a namespace, as a source has it. */
export interface PublishedModel {
  readonly id: string
  readonly namespace: string
  readonly version: string
  readonly status?: string
  readonly files: readonly PublishedFile[]
  /** The paths of the symbolic links that stand for its files, or for its folder. */
  readonly links: readonly string[]
  readonly catalogue: Catalogue
}

/** The files of one folder that belong to one namespace version. */
interface Group extends Pick<PublishedModel, 'files' | 'links'> {
  readonly urn: ModelUrn
  readonly folder: string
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

/** Where several folders have a namespace version, the first in this order is the published one. */
const compareGroups = (a: Group, b: Group): number =>
  Number(isInLayout(b)) - Number(isInLayout(a)) ||
  depthOf(a) - depthOf(b) ||
  compareText(a.folder, b.folder)

function groupEntries(entries: readonly Entry[]): Group[] {
  const byFolder = new Map<string, Entry[]>()
  for (const entry of entries.toSorted((a, b) => compareText(a.path, b.path))) {
    const isLinkedFolder = !entry.content && namespaceByLayout(entry.path)
    if (isLinkedFolder) append(byFolder, entry.path, entry)
    else if (isTurtlePath(entry.path)) append(byFolder, posix.dirname(entry.path), entry)
  }
  return [...byFolder].flatMap(([folder, members]) => groupFolder(folder, members))
}

/** The models that a source has, at one commit. A file is parsed only when a search gets to it. */
export class Catalogue {
  /** The name of the source. */
  readonly source: string
  readonly commit?: string
  readonly entries: readonly Entry[]
  /** By id. */
  readonly models = new Map<string, PublishedModel>()

  constructor(source: string, { entries, commit }: Snapshot) {
    this.source = source
    this.commit = commit
    this.entries = entries
    const contents = new Map(entries.map(({ path, content }) => [path, content]))
    for (const { urn, folder, files, links } of groupEntries(entries).sort(compareGroups)) {
      const id = modelIdOf(urn)
      if (this.models.has(id)) continue
      const status = readStatus(contents.get(posix.join(folder, 'metadata.json')))
      const { namespace, version } = urn
      this.models.set(id, { id, namespace, version, status, files, links, catalogue: this })
    }
  }

  /** The model that defines an element, or else the one that should. */
  findDefinition(urn: ModelUrn): PublishedModel | undefined {
    const expected = this.models.get(modelIdOf(urn))
    if (expected && defines(expected, urn)) return expected
    return [...this.models.values()].find((model) => defines(model, urn)) ?? expected
  }

  /** For a library. The paths start with `prefix`. */
  listSources(prefix = `${this.source}/`): ModelSource[] {
    const files = [...this.models.values()].flatMap((model) => model.files)
    return files.map(({ parsed, content }) => ({
      path: prefix + parsed.path,
      content,
      dependency: true,
    }))
  }
}

export function defines({ files }: Pick<PublishedModel, 'files'>, urn: ModelUrn): boolean {
  const namespace = `amm:${urn.namespace}:${urn.version}`
  return files.some(({ parsed }) => parsed.mentions(namespace) && parsed.defines(String(urn)))
}

export function findLicense({ files, catalogue }: PublishedModel): string | undefined {
  const stated = files.map(({ parsed }) => findLicenseInHeader(parsed.text)).find(Boolean)
  return stated ?? findLicenseFile(catalogue.entries, posix.dirname(files[0]?.parsed.path ?? ''))
}
