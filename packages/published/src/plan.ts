import { isDeepStrictEqual } from 'node:util'
import { fail } from '@samm/core/diagnostics/fail.ts'
import type { Library } from '@samm/core/load/library.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import {
  isModelFileName,
  modelIdOf,
  type LockedModel,
  type LockedModels,
} from '@samm/node/model-lock.ts'
import { contentKeyOf } from './added-files.ts'
import { defines, findLicense, type PublishedModel } from './catalogue.ts'
import { hashModelFile } from './hash.ts'
import { showModelId } from './model-name.ts'
import type { Sources } from './sources/open.ts'

export const listSourceNames = (models: Iterable<LockedModel>): string[] => [
  ...new Set([...models].map(({ source }) => source)),
]

export const hashFiles = ({ files }: PublishedModel): Record<string, string> =>
  Object.fromEntries(files.map(({ name, content }) => [name, hashModelFile(content)]))

function refuseUnsafe({ files, links, catalogue: { source } }: PublishedModel): void {
  const refuse = (path: string, reason: string): never =>
    fail('unsafe-path', { entry: `${path} in ${source}`, reason })
  for (const link of links) refuse(link, 'it is a symbolic link, which may leave the folder')
  const names = new Set<string>()
  for (const { name, content, parsed } of files) {
    if (!isModelFileName(name)) refuse(parsed.path, 'its name is not safe on every platform')
    if (names.has(name.toLowerCase())) refuse(parsed.path, 'only case tells it from another file')
    names.add(name.toLowerCase())
    if (content.length > LIMITS.fileSize)
      fail('source-too-large', { source: `${parsed.path} in ${source}`, limit: LIMITS.fileSize })
  }
}

/** The elements of other models that a model refers to. An unused prefix does not count. */
function listReferences(model: PublishedModel): ModelUrn[] {
  const iris = new Set(model.files.flatMap(({ parsed }) => parsed.summary.uses))
  const urns = [...iris].flatMap((iri) => tryUrn(iri) ?? [])
  return urns.filter((urn) => !urn.part && modelIdOf(urn) !== model.id && !defines(model, urn))
}

/** The lock as it will be, and the files that go with it. Making it changes nothing on the disk. */
export class Plan {
  readonly models: Map<string, LockedModel>
  /** By `<id>/<name>`. */
  readonly contents = new Map<string, Uint8Array>()
  readonly warnings: Diagnostic[] = []
  /** The ids of the models that are taken from their source. */
  readonly taken = new Set<string>()
  /** The status that a source has now, where the lock may have an older one. */
  readonly statuses = new Map<string, string | undefined>()
  readonly #locked: LockedModels
  readonly #library: Library
  readonly #sources: Sources

  constructor(locked: LockedModels, library: Library, sources: Sources) {
    this.models = new Map(locked)
    this.#locked = locked
    this.#library = library
    this.#sources = sources
  }

  /**
   * Takes models and all that they refer to. A dependency that is in the lock stays at its commit,
   * unless a model that needs it is named a second time.
   */
  async add(named: readonly PublishedModel[]): Promise<void> {
    const pending = named.map((model) => ({ model, isUpdate: this.#locked.has(model.id) }))
    for (const { model, isUpdate } of pending) {
      if (this.taken.has(model.id)) continue
      refuseUnsafe(model)
      const dependencies = new Set<string>()
      for (const urn of listReferences(model)) {
        const provider = await this.#findProvider(urn, model)
        dependencies.add(provider?.id ?? modelIdOf(urn))
        if (!provider) continue
        const locked = this.#locked.get(provider.id)
        const isSameSource = locked?.source === provider.catalogue.source
        if (isSameSource) this.statuses.set(provider.id, provider.status)
        if (!locked || (isUpdate && isSameSource)) pending.push({ model: provider, isUpdate })
      }
      this.#take(model, [...dependencies], named.includes(model))
    }
  }

  /** Looks in the model's own source, then in the project, and then in the lock's other sources. */
  async #findProvider(urn: ModelUrn, user: PublishedModel): Promise<PublishedModel | undefined> {
    const own = user.catalogue.findDefinition(urn)
    if (own) return own
    if (this.#locked.has(modelIdOf(urn)) || (await this.#library.find(urn))) return undefined
    for (const source of listSourceNames(this.#locked.values())) {
      const found = (await this.#sources.open(source)).findDefinition(urn)
      if (found) return found
    }
    const data = { model: showModelId(modelIdOf(urn)), neededBy: showModelId(user.id) }
    this.warnings.push(diagnostic('missing-dependency', data))
    return undefined
  }

  #take(model: PublishedModel, dependencies: string[], isNamed: boolean): void {
    const { id, status, catalogue } = model
    const locked = this.#locked.get(id)
    const files = hashFiles(model)
    const isUnchanged =
      locked?.source === catalogue.source &&
      locked.status === status &&
      isDeepStrictEqual(locked.files, files)
    // A commit that changes other models is no reason to change the lock.
    const origin = isUnchanged
      ? locked
      : { source: catalogue.source, commit: catalogue.commit, status, license: findLicense(model) }
    this.models.set(id, { ...origin, direct: isNamed || locked?.direct, dependencies, files })
    this.taken.add(id)
    for (const { name, content } of model.files)
      this.contents.set(contentKeyOf({ id, name }), content)
  }
}
