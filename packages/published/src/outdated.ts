import { isDeepStrictEqual } from 'node:util'
import type { Project } from '@samm/compiler/project.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import { diffAspects } from '@samm/core/diff/diff.ts'
import type { Breaks, VersionStep } from '@samm/core/diff/change.ts'
import { openLibrary, type AspectEntry, type Library } from '@samm/core/load/library.ts'
import { compareVersions } from '@samm/core/urn/urn.ts'
import { modelIdOf } from '@samm/node/model-lock.ts'
import { AddedFiles, listFiles } from './added-files.ts'
import { listAdded, type AddedModel } from './added-model.ts'
import type { Catalogue, PublishedModel } from './catalogue.ts'
import { catchFaults } from './faults.ts'
import { hashFiles } from './plan.ts'
import { parseFrom, type AddOptions } from './restore.ts'
import { openerFor } from './sources/open.ts'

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
  /** Lowest first. A model that is only a dependency has none, since its users choose its version. */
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

async function compareAspects(
  project: Library,
  model: AddedModel,
  source: Library,
  other: PublishedModel,
): Promise<AspectVerdict[]> {
  const olds = listAspects(project, model)
  const news = listAspects(source, other)
  const isOneAgainstOne = olds.length === 1 && news.length === 1
  const isBroken = other.files.some(({ parsed }) => parsed.summary.unreadable)
  const verdicts: AspectVerdict[] = []
  for (const old of olds) {
    const aspect = old.urn.name
    const successor = news.find(({ urn }) => isOneAgainstOne || urn.name === aspect)
    const before = await project.loadAspect(old)
    const after = successor && (await source.loadAspect(successor))
    if (before.ok && after?.ok) {
      const { breaks, neededStep } = diffAspects(before.value, after.value)
      verdicts.push({ aspect, breaks, neededStep })
    } else verdicts.push({ aspect, problem: successor || isBroken ? 'faulty' : 'gone' })
  }
  return verdicts
}

/** The added models of which their source has a newer version, or other files, or another status. */
export function findOutdated(
  project: Project,
  options: AddOptions = {},
): Promise<Result<OutdatedModel[]>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const given = parseFrom(project, options)
    const open = openerFor(project.settings.root, { ...options, cache: project.cache }, given)
    const libraries = new Map<Catalogue, Library>()

    async function describe(model: AddedModel, other: PublishedModel): Promise<AvailableVersion> {
      const { catalogue, version, status } = other
      const library = libraries.get(catalogue) ?? (await openPublished(catalogue, project))
      libraries.set(catalogue, library)
      const verdicts = await compareAspects(project.library, model, library, other)
      return { version, status, verdicts }
    }

    async function findChange(model: AddedModel, now: PublishedModel) {
      const filesChanged = !isDeepStrictEqual(hashFiles(now), model.locked.files)
      if (filesChanged) return { ...(await describe(model, now)), filesChanged }
      const { version, status } = now
      if (status === model.locked.status) return undefined
      return { version, status, verdicts: [], filesChanged }
    }

    const outdated: OutdatedModel[] = []
    for (const model of listAdded(project, added)) {
      const { id, namespace, version, locked } = model
      const catalogue = await open(locked.source)
      const isNewer = (other: PublishedModel): boolean =>
        other.namespace === namespace &&
        compareVersions(other.version, version) > 0 &&
        !added.lock.models.get(other.id)?.direct
      const others = locked.direct ? [...catalogue.models.values()].filter(isNewer) : []
      const newer: AvailableVersion[] = []
      for (const other of others.sort((a, b) => compareVersions(a.version, b.version)))
        newer.push(await describe(model, other))

      const now = catalogue.models.get(id)
      const changed = now && (await findChange(model, now))
      if (now && !changed && !newer.length) continue
      const { status } = locked
      const gone = now ? undefined : true
      outdated.push({ namespace, version, source: catalogue.source, status, changed, gone, newer })
    }
    const faults = added.check(listFiles(added.lock.models))
    return success(
      outdated,
      faults.map((fault) => ({ ...fault, severity: 'warning' })),
    )
  })
}
