import { isDeepStrictEqual } from 'node:util'
import type { Project } from '@samm/compiler/project.ts'
import { getOrCreate } from '@samm/core/common/maps.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { catchFaults, fail } from '@samm/core/diagnostics/fail.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import { diffAspects } from '@samm/core/diff/diff.ts'
import type { Breaks, VersionStep } from '@samm/core/diff/change.ts'
import { openLibrary, type AspectEntry, type Library } from '@samm/core/load/library.ts'
import { compareVersions } from '@samm/core/urn/urn.ts'
import { modelIdOf, type LockedModels } from '@samm/node/model-lock.ts'
import { AddedFiles, listFiles } from './added-files.ts'
import { listAdded, type AddedModel } from './added-model.ts'
import type { Catalogue, PublishedModel } from './catalogue.ts'
import { hashFiles } from './plan.ts'
import { Sources, type SourceOptions } from './sources/open.ts'
import { addressOf, type Source } from './sources/source.ts'

/** What a step to another version means for the payloads of one Aspect. */
export type AspectVerdict =
  | { readonly aspect: string; readonly breaks: Breaks; readonly neededStep: VersionStep }
  /** `gone`: the other version lacks it. `faulty`: one of the two cannot be loaded. */
  | { readonly aspect: string; readonly problem: 'gone' | 'faulty' }

export interface AvailableVersion {
  readonly version: string
  readonly status?: string
  readonly verdicts: readonly AspectVerdict[]
}

export interface OutdatedModel {
  readonly namespace: string
  readonly version: string
  readonly source: string
  /** As the lock has it. */
  readonly status?: string
  /** The same version, if the source has changed its files or its status. */
  readonly changed?: AvailableVersion & { readonly filesChanged: boolean }
  /** The source no longer has this version. */
  readonly gone?: true
  /** Lowest first. A mere dependency has none, since the models that need it choose its version. */
  readonly newer: readonly AvailableVersion[]
}

function listAspects(library: Library, model: AddedModel | PublishedModel): AspectEntry[] {
  const iris = model.files.flatMap(({ parsed }) => parsed.summary.aspects)
  const names = new Set(iris.map((iri) => iri.slice(iri.indexOf('#') + 1)))
  const entries = [...names].flatMap((name) => library.aspects(name))
  return entries.filter(({ urn }) => modelIdOf(urn) === model.id)
}

/** A source's models, and the project's for what they take from elsewhere. */
function openPublished(catalogue: Catalogue, { strategies }: Project): Promise<Library> {
  const own = { name: catalogue.source, list: () => ({ sources: catalogue.listSources() }) }
  return openLibrary({ models: [own], resolvers: strategies })
}

/** Compares the project's models with those of their sources. */
class Comparer {
  readonly #project: Project
  readonly #libraries = new Map<Catalogue, Promise<Library>>()

  constructor(project: Project) {
    this.#project = project
  }

  async compare(model: AddedModel, other: PublishedModel): Promise<AvailableVersion> {
    const { catalogue, version, status } = other
    const own = this.#project.library
    const published = await getOrCreate(this.#libraries, catalogue, () =>
      openPublished(catalogue, this.#project),
    )
    const olds = listAspects(own, model)
    const news = listAspects(published, other)
    const isOneAgainstOne = olds.length === 1 && news.length === 1
    const isBroken = other.files.some(({ parsed }) => parsed.summary.unreadable)
    const verdicts: AspectVerdict[] = []
    for (const old of olds) {
      const aspect = old.urn.name
      const successor = news.find(({ urn }) => isOneAgainstOne || urn.name === aspect)
      const before = await own.loadAspect(old)
      const after = successor && (await published.loadAspect(successor))
      if (before.ok && after?.ok) {
        const { breaks, neededStep } = diffAspects(before.value, after.value)
        verdicts.push({ aspect, breaks, neededStep })
      } else verdicts.push({ aspect, problem: successor || isBroken ? 'faulty' : 'gone' })
    }
    return { version, status, verdicts }
  }

  /** `now` is the same version, as its source has it today. */
  async findChange(model: AddedModel, now: PublishedModel): Promise<OutdatedModel['changed']> {
    const filesChanged = !isDeepStrictEqual(hashFiles(now), model.locked.files)
    if (filesChanged) return { ...(await this.compare(model, now)), filesChanged }
    const { version, status } = now
    if (status === model.locked.status) return undefined
    return { version, status, verdicts: [], filesChanged }
  }
}

/** A version that the user has added too is no news. */
function listNewer(model: AddedModel, catalogue: Catalogue, lock: LockedModels): PublishedModel[] {
  if (!model.locked.direct) return []
  return [...catalogue.models.values()]
    .filter(({ id, namespace }) => namespace === model.namespace && !lock.get(id)?.direct)
    .filter(({ version }) => compareVersions(version, model.version) > 0)
    .sort((a, b) => compareVersions(a.version, b.version))
}

/** With a source, only its models count, at whichever ref they were added. */
function selectModels(models: readonly AddedModel[], given?: Source): readonly AddedModel[] {
  if (!given) return models
  const selected = models.filter(({ locked }) => addressOf(locked.source) === addressOf(given.name))
  return selected.length ? selected : fail('unused-source', { source: given.name })
}

/** The added models for which their source has a newer version, other files or another status. */
export function findOutdated(
  project: Project,
  options: SourceOptions = {},
): Promise<Result<OutdatedModel[]>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const lock = added.lock.models
    const sources = new Sources(project, options)
    const comparer = new Comparer(project)
    const outdated: OutdatedModel[] = []
    for (const model of selectModels(listAdded(project, added), sources.given)) {
      const { id, namespace, version, locked } = model
      const catalogue = await sources.open(sources.given?.name ?? locked.source)
      const newer: AvailableVersion[] = []
      for (const other of listNewer(model, catalogue, lock))
        newer.push(await comparer.compare(model, other))

      const now = catalogue.models.get(id)
      const changed = now && (await comparer.findChange(model, now))
      if (now && !changed && !newer.length) continue
      const { status } = locked
      const gone = now ? undefined : true
      outdated.push({ namespace, version, source: catalogue.source, status, changed, gone, newer })
    }
    // The verdicts are about the files as they are, so a missing or edited one is worth a word.
    const faults = added.check(listFiles(lock))
    const warnings = faults.map((fault): Diagnostic => ({ ...fault, severity: 'warning' }))
    return success(outdated, warnings)
  })
}
