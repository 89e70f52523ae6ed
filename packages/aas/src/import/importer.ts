import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, SammError, success, type Result } from '@samm/core/diagnostics/result.ts'
import { stemOf } from '@samm/core/emit/emitter.ts'
import { toTurtle } from '@samm/core/write/serialise.ts'
import { checkCallOptions } from '@samm/core/diagnostics/option-checks.ts'
import { checkInput, importChecks } from './checks.ts'
import { convertSubmodel } from './convert/aspect.ts'
import { AspectUrns } from './convert/identity.ts'
import { Findings } from './findings.ts'
import type { AasImportOptions, AasInput, ImportedAspect, SubmodelEntry } from './options.ts'
import { Concepts } from './read/concepts.ts'
import { SubmodelReader } from './read/elements.ts'
import { readEnvironment, type Environment, type ReadFile } from './read/environment.ts'
import { trimmedOf, type Raw } from './read/raw.ts'
import { findOrigin, submodelKindOf, submodelNameOf } from './read/submodels.ts'

type Choice = number | string

/** Names the input as the file of a diagnostic. One about a part of an AASX names that too. */
function locate(finding: Diagnostic, input: AasInput): Diagnostic {
  const { path: part, ...rest } = finding
  const path = ['file' in input ? input.file : input.path, part].filter(Boolean).join('/')
  return path ? { ...rest, path } : rest
}

function withEnvironment<T>(
  given: AasInput,
  readFile: ReadFile | undefined,
  use: (environment: Environment, findings: Findings) => T,
): Promise<Result<T>> {
  return checkInput(given).flatMapAsync(async (input) => {
    const inInput = (finding: Diagnostic): Diagnostic => locate(finding, input)
    const findings = new Findings()
    try {
      const value = use(await readEnvironment(input, findings, readFile), findings)
      return success(value, findings.diagnostics.map(inInput))
    } catch (error) {
      if (error instanceof SammError) return failure(error.diagnostics.map(inInput))
      throw error
    }
  })
}

const entryOf = (raw: Raw, index: number): SubmodelEntry => ({
  number: index + 1,
  idShort: submodelNameOf(raw),
  id: trimmedOf(raw.id),
  kind: submodelKindOf(raw),
})

const matches = ({ number, idShort, id }: SubmodelEntry, choice: Choice): boolean =>
  choice === number || choice === idShort || choice === id

function refuseUnknown(choices: readonly Choice[], entries: readonly SubmodelEntry[]): void {
  const unknown = choices.filter((choice) => !entries.some((entry) => matches(entry, choice)))
  if (!unknown.length) return
  const known = entries.map(({ idShort }) => idShort)
  const wanted = unknown.map((choice) => JSON.stringify(choice))
  throw new SammError(
    wanted.map((each) => diagnostic('aas-no-such-submodel', { wanted: each, known })),
  )
}

function importChosen(
  { submodels, conceptDescriptions, shellIds }: Environment,
  choices: readonly Choice[],
  findings: Findings,
): ImportedAspect[] {
  refuseUnknown(choices, submodels.map(entryOf))
  const concepts = new Concepts(conceptDescriptions, findings)
  const urns = new AspectUrns()
  const imported: ImportedAspect[] = []
  for (const [index, raw] of submodels.entries()) {
    const submodel = entryOf(raw, index)
    // Each submodel claims its URN, so that the URNs do not depend on the choice.
    const { urn, guessed } = urns.claim(raw)
    if (choices.length && !choices.some((choice) => matches(submodel, choice))) continue
    if (guessed) {
      findings.addGuess(
        `The submodel has no web address as its id, so its namespace is ${urn.namespace}`,
        submodel.idShort,
      )
    }
    const reader = new SubmodelReader(findOrigin(raw, shellIds), concepts, findings)
    const aspect = convertSubmodel(reader.read(raw), urn, findings)
    imported.push({ submodel, aspect, path: `${stemOf(aspect)}.ttl`, turtle: toTurtle(aspect) })
  }
  return imported
}

export function listInput(input: AasInput, readFile?: ReadFile): Promise<Result<SubmodelEntry[]>> {
  return withEnvironment(input, readFile, ({ submodels }) => submodels.map(entryOf))
}

export function importInput(
  input: AasInput,
  options: AasImportOptions | undefined,
  readFile?: ReadFile,
): Promise<Result<ImportedAspect[]>> {
  return checkCallOptions(options, importChecks).flatMapAsync(({ submodels = [] }) =>
    withEnvironment(input, readFile, (environment, findings) =>
      importChosen(environment, submodels, findings),
    ),
  )
}
