// What `add`, `remove` and `outdated` share.
import { writeDeclarations } from '@samm/compiler/declarations/write.ts'
import { openProject, type Project } from '@samm/compiler/project.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import type { Diagnostic, RuleName } from '@samm/core/diagnostics/diagnostic.ts'
import { ConfigError, type ExitCode } from '../command.ts'
import { optionsOf } from '../project.ts'

export const MODEL_NAMES_HELP =
  "A model is an Aspect's name or a namespace, each with an optional @version, or a URN."

const WRONG_CALLS: readonly RuleName[] = [
  'invalid-model-name',
  'invalid-source',
  'no-source',
  'unused-source',
  'no-models-folder',
]

/** Unlike the other commands, these can start without a models folder. */
export async function openAnyProject(config: string | undefined): Promise<Project> {
  const project = await openProject(...optionsOf({ config }))
  if (!project.ok) throw new ConfigError(project.diagnostics)
  return project.value
}

export function reportFailure(diagnostics: readonly Diagnostic[], summary?: string): ExitCode {
  printDiagnostics(diagnostics)
  if (summary) printMessage(summary)
  return diagnostics.some(({ rule }) => WRONG_CALLS.includes(rule)) ? 2 : 1
}

/** Reads the project anew, and brings the types of its `aspect:` imports up to date. */
export async function refreshTypes(config: string | undefined): Promise<Project> {
  const project = await openAnyProject(config)
  const { diagnostics } = await writeDeclarations(project)
  printDiagnostics(diagnostics)
  return project
}
