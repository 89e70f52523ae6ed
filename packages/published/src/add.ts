import { isDeepStrictEqual } from 'node:util'
import type { Project } from '@samm/compiler/project.ts'
import { getOrThrow } from '@samm/core/common/maps.ts'
import { diagnostic, inOrder, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { catchFaults, fail } from '@samm/core/diagnostics/fail.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import type { LockedModel, LockedModels } from '@samm/node/model-lock.ts'
import { AddedFiles, listFiles } from './added-files.ts'
import { listAdded, type AddedModel } from './added-model.ts'
import type { PublishedModel } from './catalogue.ts'
import { chooseModel } from './choose.ts'
import { fits, parseModelName, showModelId, type ModelName } from './model-name.ts'
import { findNeeds, followDependencies, keepNeeded, type Needs } from './needs.ts'
import { listSourceNames, Plan } from './plan.ts'
import { fetchMissing } from './restore.ts'
import { Sources, type SourceOptions } from './sources/open.ts'
import { isUnreleased } from './status.ts'

export interface AddReport {
  /** The models that were named, and all that they need. */
  readonly models: readonly {
    readonly id: string
    readonly change: 'added' | 'updated' | 'none'
    readonly locked: LockedModel
  }[]
  /** What each name came to mean. */
  readonly named: readonly { readonly id: string; readonly name?: string }[]
  /** The ids of the models that an update no longer needs. */
  readonly removed: readonly string[]
  /** The number of files. */
  readonly written: number
}

/** Without `--from`: the source that gave another version of the model, or else all in the lock. */
function findSources(wanted: ModelName, present: readonly AddedModel[]): string[] {
  const versions = present.filter((model) => fits({ ...wanted, version: undefined }, model))
  const sources = listSourceNames((versions.length ? versions : present).map((each) => each.locked))
  return sources.length ? sources : fail('no-source', {})
}

function warnOfStatuses(plan: Plan, needs: Needs): Diagnostic[] {
  return [...needs].flatMap(([id, neededBy]) => {
    const status = plan.statuses.get(id) ?? plan.models.get(id)?.status
    if (!isUnreleased(status)) return []
    return diagnostic('unreleased-model', { model: showModelId(id), status, neededBy })
  })
}

function describeChange(before: LockedModels, id: string, locked: LockedModel) {
  const earlier = before.get(id)
  if (!earlier) return 'added'
  const isSame = earlier.source === locked.source && isDeepStrictEqual(earlier.files, locked.files)
  return isSame ? 'none' : 'updated'
}

/** Copies models and all that they refer to into the project, and records them in the lock. */
export function addModels(
  project: Project,
  names: readonly string[],
  options: SourceOptions = {},
): Promise<Result<AddReport>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const before = added.lock.models
    const sources = new Sources(project, options)
    const { given } = sources

    const present = listAdded(project, added)
    const named: (PublishedModel & { name?: string })[] = []
    for (const wanted of names.map(parseModelName)) {
      const catalogues = await sources.openAll(given ? [given.name] : findSources(wanted, present))
      named.push({ ...chooseModel(wanted, catalogues), name: wanted.name })
    }
    const plan = new Plan(before, project.library, sources)
    await plan.add(named)

    const needs = followDependencies(plan.models, new Map(named.map(({ id }) => [id, undefined])))
    const models = [...needs.keys()].map((id): AddReport['models'][number] => {
      const locked = getOrThrow(plan.models, id)
      return { id, locked, change: describeChange(before, id, locked) }
    })
    const after = models.some(({ change }) => change === 'updated')
      ? keepNeeded(plan.models, findNeeds(project, added, plan.models))
      : plan.models
    const pinned = [...needs.keys()].filter((id) => !plan.taken.has(id))
    const restored = await fetchMissing(added, listFiles(before, pinned), sources)
    const written = added.update(after, new Map([...plan.contents, ...restored]))

    const warnings = [...warnOfStatuses(plan, needs), ...inOrder(plan.warnings)]
    if (given?.secrets?.length)
      warnings.push(diagnostic('credentials-left-out', { source: given.name }))
    const removed = [...before.keys()].filter((id) => !after.has(id))
    return success({ models, named, removed, written }, warnings)
  })
}
