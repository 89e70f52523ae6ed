import type { Project } from '@samm/compiler/project.ts'
import { catchFaults, fail } from '@samm/core/diagnostics/fail.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import { LOCK_FILE } from '@samm/node/model-lock.ts'
import { AddedFiles } from './added-files.ts'
import { listAdded, type AddedModel } from './added-model.ts'
import { fits, parseModelName, showModelId, suggestModels, type ModelName } from './model-name.ts'
import { findNeeds, keepNeeded } from './needs.ts'

function chooseAdded(wanted: ModelName, models: readonly AddedModel[]): AddedModel {
  const fitting = models.filter((model) => fits(wanted, model))
  const direct = fitting.filter(({ locked }) => locked.direct)
  const choices = direct.length ? direct : fitting
  const [chosen] = choices
  const name = wanted.text
  if (!chosen)
    fail('unknown-model', { name, place: LOCK_FILE, suggestions: suggestModels(wanted, models) })
  if (choices.length > 1)
    fail('ambiguous-model', { name, choices: choices.map(({ id }) => showModelId(id)) })
  return chosen
}

export interface RemoveReport {
  readonly removed: readonly string[]
  /** Those that were named, and stay as dependencies. */
  readonly kept: readonly { readonly id: string; readonly neededBy: string }[]
}

/** Removes models, and all that only they needed. It uses no network. */
export function removeModels(
  project: Project,
  names: readonly string[],
): Promise<Result<RemoveReport>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const present = listAdded(project, added)
    const named = new Set(names.map((name) => chooseAdded(parseModelName(name), present)))
    const models = new Map(added.lock.models)
    for (const { id, locked } of named) models.set(id, { ...locked, direct: false })

    const needs = findNeeds(project, added, models)
    const kept = [...named].flatMap(({ id, locked }) => {
      const neededBy = needs.get(id)
      if (!neededBy) return []
      if (!locked.direct) fail('needed-model', { model: showModelId(id), neededBy })
      return { id, neededBy }
    })
    added.update(keepNeeded(models, needs))
    return success({ removed: [...models.keys()].filter((id) => !needs.has(id)), kept })
  })
}
