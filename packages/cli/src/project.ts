import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { blameMissingModels } from '@samm/compiler/missing-models.ts'
import type { Options, ProjectContext } from '@samm/compiler/options.ts'
import { openProject, type Project } from '@samm/compiler/project.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { ConfigError } from './command.ts'

/** A call's words and flags, as far as they say which project is meant. */
export interface ProjectCall {
  /** Paths from the working directory, or names of packages, in place of the option `models`. */
  readonly models?: readonly string[]
  readonly config?: string
  /** They win over the configuration file. */
  readonly options?: Options
}

export function optionsOf({
  models = [],
  config,
  options,
}: ProjectCall): [Options, ProjectContext] {
  // The folder of `--config` is the root, but a path in a call starts at the working directory.
  const located = models.map((entry) => (config && existsSync(entry) ? resolve(entry) : entry))
  return [{ ...options, ...(models.length > 0 && { models: located }) }, { config }]
}

/** Reads the configuration and lists the models. Throws a `ConfigError`. */
export async function loadProject(call: ProjectCall): Promise<Project> {
  const project = await openProject(...optionsOf(call))
  if (!project.ok) throw new ConfigError(project.diagnostics)
  const { library, settings } = project.value
  if (!library.files.length && library.diagnostics.some(isError))
    throw new ConfigError([...library.diagnostics, ...blameMissingModels(settings)])
  return project.value
}
