import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, SammError, success, type Result } from '@samm/core/diagnostics/result.ts'
import { stemOf } from '@samm/core/emit/emitter.ts'
import { toTurtle } from '@samm/core/write/serialise.ts'
import { aspectOf } from './convert/aspect.ts'
import { identitiesOf } from './convert/identity.ts'
import { Findings } from './findings.ts'
import type { AasImportOptions, AasInput, ImportedAspect, SubmodelEntry } from './options.ts'
import { Concepts } from './read/concepts.ts'
import { submodelNameOf, SubmodelReader } from './read/elements.ts'
import { readEnvironment, type Environment } from './read/environment.ts'
import { wordOf } from './read/raw.ts'

async function withEnvironment<T>(
  input: AasInput,
  use: (environment: Environment, findings: Findings) => T,
): Promise<Result<T>> {
  const path = 'file' in input ? input.file : input.path
  const inFile = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    diagnostics.map((each) => (path === undefined ? each : { ...each, path }))
  const findings = new Findings()
  try {
    const value = use(await readEnvironment(input, findings), findings)
    return success(value, inFile(findings.diagnostics))
  } catch (error) {
    if (error instanceof SammError) return failure(inFile(error.diagnostics))
    throw error
  }
}

const entriesOf = ({ submodels }: Environment): SubmodelEntry[] =>
  submodels.map((raw, index) => ({
    number: index + 1,
    idShort: submodelNameOf(raw),
    id: wordOf(raw.id),
    kind: wordOf(raw.kind).toLowerCase() === 'template' ? 'Template' : 'Instance',
  }))

function chosenOf(
  entries: readonly SubmodelEntry[],
  choices: readonly (number | string)[],
): readonly SubmodelEntry[] {
  const matches = ({ number, idShort, id }: SubmodelEntry, choice: number | string): boolean =>
    [number, idShort, id].includes(choice)
  const unknown = choices.filter((choice) => !entries.some((entry) => matches(entry, choice)))
  const known = entries.map(({ idShort }) => idShort)
  if (unknown.length)
    throw new SammError(
      unknown.map((choice) =>
        diagnostic('aas-no-such-submodel', { wanted: JSON.stringify(choice), known }),
      ),
    )
  return choices.length
    ? entries.filter((entry) => choices.some((choice) => matches(entry, choice)))
    : entries
}

export const listSubmodels = (input: AasInput): Promise<Result<SubmodelEntry[]>> =>
  withEnvironment(input, entriesOf)

export function importAas(
  input: AasInput,
  { submodels = [] }: AasImportOptions = {},
): Promise<Result<ImportedAspect[]>> {
  return withEnvironment(input, (environment, findings) => {
    const reader = new SubmodelReader(
      new Concepts(environment.conceptDescriptions, findings),
      findings,
    )
    const identities = identitiesOf(environment.submodels)
    return chosenOf(entriesOf(environment), submodels).map((submodel) => {
      const { urn, guessed } = identities[submodel.number - 1]!
      if (guessed)
        findings.guessed(
          `The submodel has no web address as its id, so its namespace is ${urn.namespace}`,
          submodel.idShort,
        )
      const aspect = aspectOf(
        reader.read(environment.submodels[submodel.number - 1]!),
        urn,
        findings,
      )
      return { submodel, aspect, path: `${stemOf(aspect)}.ttl`, turtle: toTurtle(aspect) }
    })
  })
}
