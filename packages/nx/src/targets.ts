import { join, posix, resolve } from 'node:path'
import { emittersNamed } from '@samm/compiler/artifacts/all.ts'
import { DEFAULT_EMIT } from '@samm/compiler/build.ts'
import { mentionedSpecifiers } from '@samm/compiler/declarations/mentions.ts'
import { declarationsPath } from '@samm/compiler/declarations/place.ts'
import { hashOf } from '@samm/compiler/disk.ts'
import { endingsOf } from '@samm/compiler/emitters/built-in.ts'
import { manifestName } from '@samm/compiler/output/manifest.ts'
import { filesInUse, includedAspects, type Project } from '@samm/compiler/project.ts'
import { idOf } from '@samm/compiler/specifier.ts'
import { buildId } from '@samm/compiler/version.ts'
import { watchedBy } from '@samm/compiler/watched.ts'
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

/** For a project whose configuration is faulty. They report that when they run, so the graph of the other projects still stands. */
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
  // Without the empty list, Nx takes every installed package for an input. The fingerprint stands for the few that are.
  return [...patterns, { externalDependencies: [] }]
}

/**
 * Stands for what the patterns of `inputs` can miss: our own code, what a configuration computes, and models in installed packages,
 * behind links or ignored by Git. Nx hashes a target's options, so it goes there. It holds no path, so that machines share their hits.
 */
async function fingerprintOf(project: Project): Promise<string> {
  const files = await filesInUse(project)
  return hashOf(
    JSON.stringify([
      buildId,
      project.settings.config?.options,
      project.sharedKey,
      [...project.settings.emitters.values()].map(({ key }) => key),
      files.map(({ hash }) => hash),
    ]),
  )
}

/** Each Aspect's own files. Nx empties an output folder when it restores it, and that may hold the user's files or another build's. */
async function outputsOf(workspaceRoot: string, project: Project): Promise<string[]> {
  const { root, outDir, emit = DEFAULT_EMIT, include, exclude } = project.settings
  const emitters = emittersNamed(project, emit).map(({ definition }) => definition)
  const hasFolders = Object.keys(endingsOf(emitters)).some((ending) => ending.endsWith('/'))
  const ofAspects = includedAspects(project).flatMap(({ urn }) => [
    `${idOf(urn)}.*`,
    ...(hasFolders ? [`${idOf(urn)}.*/**`] : []),
  ])
  const inOutDir = [
    manifestName(include, exclude),
    ...emitters.flatMap(({ index }) => index?.path ?? []),
    ...ofAspects,
  ]
  const dts = await declarationsPath(project.settings)
  return patternsOf(workspaceRoot, [
    ...inOutDir.map((path) => join(resolve(root, outDir), path)),
    ...(dts ? [dts, `${dts}.map`] : []),
    ...(project.settings.modules ? [project.settings.modules] : []),
  ])
}

export async function targetsOf(workspaceRoot: string, project: Project): Promise<Targets> {
  const { settings } = project
  // What a resolver of the user's answers is not known beforehand.
  const shared = { cache: !settings.resolvers.length, inputs: inputsOf(workspaceRoot, project) }
  const fingerprint = await fingerprintOf(project)
  const ofBuild = hashOf(JSON.stringify([fingerprint, mentionedSpecifiers(project)]))
  const outputs = await outputsOf(workspaceRoot, project)
  return {
    build: { ...uncachedTargets.build, ...shared, outputs, options: { fingerprint: ofBuild } },
    validate: { ...uncachedTargets.validate, ...shared, outputs: [], options: { fingerprint } },
  }
}
