import { posix } from 'node:path'
import { hashOfValue } from '@samm/compiler/config/hash.ts'
import { mentionedSpecifiers } from '@samm/compiler/declarations/mentions.ts'
import { filesInUse, type Project } from '@samm/compiler/project.ts'
import { buildId } from '@samm/compiler/version.ts'
import { watchedBy } from '@samm/compiler/watched.ts'
import { canRestoreOutputs, listOutputs } from './outputs.ts'
import { workspacePathOf } from './workspace.ts'

/** The part of Nx's target configuration that we fill in. */
export interface Target {
  readonly executor: string
  readonly cache: boolean
  readonly inputs?: (string | { externalDependencies: string[] })[]
  readonly outputs?: string[]
  readonly options?: { readonly fingerprint: string }
  readonly metadata: { readonly description: string; readonly technologies: string[] }
}

export interface Targets {
  readonly build: Target
  readonly validate: Target
}

const target = (name: keyof Targets, description: string): Target => ({
  executor: `unplugin-samm:${name}`,
  cache: false,
  metadata: { description, technologies: ['samm'] },
})

/**
 * For a project whose configuration is faulty. They report that when they run, so the graph of the
 * other projects still stands.
 */
export const uncachedTargets: Targets = {
  build: target('build', 'Writes the artifacts of the Aspect Models'),
  validate: target('validate', 'Checks that the Aspect Models follow SAMM'),
}

function patternsOf(workspaceRoot: string, paths: readonly string[], within = ''): string[] {
  return paths
    .flatMap((path) => workspacePathOf(workspaceRoot, path) ?? [])
    .map((path) => posix.join('{workspaceRoot}', path, within))
}

function inputsOf(workspaceRoot: string, project: Project): Target['inputs'] {
  const { folders, files } = watchedBy(project, { root: project.settings.root })
  const patterns = [
    ...patternsOf(workspaceRoot, folders, '**/*.{ttl,TTL}'),
    ...patternsOf(workspaceRoot, files),
  ]
  // Without the empty list, Nx takes every installed package for an input. The fingerprint stands
  // for the few that are.
  return [...patterns, { externalDependencies: [] }]
}

/**
 * Stands for what the patterns of `inputs` can miss: our own code, what a configuration computes,
 * and models in installed packages, behind links or ignored by Git. Nx hashes a target's options,
 * so it goes there. It holds no path, so that machines share their hits.
 */
async function fingerprintOf(project: Project): Promise<string> {
  const models = (await filesInUse(project)).map(({ hash }) => hash)
  const { config, emitters } = project.settings
  const inputs = [...emitters.values()].flatMap((emitter) => emitter.inputs.hashes)
  return hashOfValue([buildId, config?.options, project.sharedKey, models, inputs])
}

export async function targetsOf(workspaceRoot: string, project: Project): Promise<Targets> {
  const { resolvers, emitters } = project.settings
  // What a resolver of the user's answers is not known beforehand.
  const cache = resolvers.length === 0
  const inputs = inputsOf(workspaceRoot, project)
  const fingerprint = await fingerprintOf(project)
  const emitterKeys = [...emitters.values()].map(({ key }) => key)
  const build = {
    ...uncachedTargets.build,
    cache: cache && canRestoreOutputs(project),
    inputs,
    outputs: patternsOf(workspaceRoot, await listOutputs(project)),
    options: { fingerprint: hashOfValue([fingerprint, emitterKeys, mentionedSpecifiers(project)]) },
  }
  const validate = {
    ...uncachedTargets.validate,
    cache,
    inputs,
    outputs: [],
    options: { fingerprint },
  }
  return { build, validate }
}
