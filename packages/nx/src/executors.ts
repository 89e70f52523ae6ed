import { join } from 'node:path'
import type { Options, ProjectContext } from '@samm/compiler/options.ts'
import { openProject, type Project } from '@samm/compiler/project.ts'
import { buildAndPrint, buildOnChange } from '@samm/compiler/terminal/build.ts'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { validateAndPrint, type ReportFormat } from '@samm/compiler/terminal/validate.ts'

interface ExecutorContext {
  readonly root: string
  readonly projectName?: string
  readonly projectsConfigurations: {
    readonly projects: Readonly<Record<string, { readonly root: string }>>
  }
}

interface ExecutorOptions extends Options {
  readonly config?: string
  /** Only there for Nx to hash. */
  readonly fingerprint?: string
}

interface BuildOptions extends ExecutorOptions {
  readonly watch?: boolean
  readonly check?: boolean
}

interface Outcome {
  readonly success: boolean
}

type Call = [Options, ProjectContext]

function callOf(
  { config, fingerprint: _, ...options }: ExecutorOptions,
  { root, projectName = '', projectsConfigurations }: ExecutorContext,
): Call {
  const projectRoot = projectsConfigurations.projects[projectName]?.root ?? ''
  return [options, { config, root: join(root, projectRoot) }]
}

async function withProject(
  call: Call,
  work: (project: Project) => Promise<boolean>,
): Promise<Outcome> {
  const project = await openProject(...call)
  if (!project.ok) printDiagnostics(project.diagnostics)
  return { success: project.ok && (await work(project.value)) }
}

export async function build(
  { watch, check, ...options }: BuildOptions,
  context: ExecutorContext,
): Promise<Outcome> {
  const started = performance.now()
  if (!watch)
    return withProject(callOf(options, context), (project) =>
      buildAndPrint(project, { check, started }),
    )
  await buildOnChange(...callOf(options, context))
  // Nx keeps the outputs of a task that succeeds under the hash of the models as they were at its
  // start.
  return { success: false }
}

export function validate(
  { format, ...options }: ExecutorOptions & { format?: ReportFormat },
  context: ExecutorContext,
): Promise<Outcome> {
  return withProject(callOf(options, context), (project) => validateAndPrint(project, format))
}
