import { fail } from '@samm/core/diagnostics/fail.ts'
import { compareVersions } from '@samm/core/urn/urn.ts'
import type { Catalogue, PublishedModel } from './catalogue.ts'
import { fits, showModelId, suggestModels, type ModelName } from './model-name.ts'
import { rankOf } from './status.ts'

/** The highest released version that fits. Failing that, the highest with the next best status. */
export function chooseModel(wanted: ModelName, catalogues: readonly Catalogue[]): PublishedModel {
  const models = catalogues.flatMap((catalogue) => [...catalogue.models.values()])
  const fitting = models.filter((model) => fits(wanted, model))
  const bestRank = Math.max(...fitting.map(({ status }) => rankOf(status)))
  const best = fitting.filter(({ status }) => rankOf(status) === bestRank)

  // The highest version of each namespace in each source.
  const rivals = new Map<string, PublishedModel>()
  for (const model of best.sort((a, b) => compareVersions(a.version, b.version)))
    rivals.set(`${model.namespace} ${model.catalogue.source}`, model)
  const [chosen, ...others] = rivals.values()
  if (!chosen) {
    const place = catalogues.map(({ source }) => source).join(' or ')
    fail('unknown-model', { name: wanted.text, place, suggestions: suggestModels(wanted, models) })
  }
  if (!others.length) return chosen
  const describe = ({ id, catalogue }: PublishedModel): string =>
    showModelId(id) + (catalogues.length > 1 ? ` --from ${catalogue.source}` : '')
  return fail('ambiguous-model', { name: wanted.text, choices: [chosen, ...others].map(describe) })
}
