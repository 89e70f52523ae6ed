import { posix } from 'node:path'
import { readStatus } from '@samm/core/resolve/companions.ts'
import type { ModelSource } from '@samm/core/resolve/strategy.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { modelIdOf } from '@samm/node/model-lock.ts'
import { groupEntries, type PublishedFile } from './layout.ts'
import { findLicenseFile, findLicenseInHeader } from './license.ts'
import type { Entry, Snapshot } from './sources/entries.ts'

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
    for (const { urn, folder, files, links } of groupEntries(entries)) {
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
