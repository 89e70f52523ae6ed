import { join, resolve } from 'node:path'
import { emittersNamed } from '@samm/compiler/artifacts/all.ts'
import { DEFAULT_EMIT } from '@samm/compiler/build.ts'
import { declarationsPath } from '@samm/compiler/declarations/place.ts'
import { endingsOf } from '@samm/compiler/emitters/built-in.ts'
import { hasEnding } from '@samm/compiler/emitters/paths.ts'
import { manifestName, readManifests } from '@samm/compiler/output/manifest.ts'
import { includedAspects, type Project } from '@samm/compiler/project.ts'
import { idOf, ownerOf } from '@samm/compiler/specifier.ts'
import type { Emitter } from '@samm/core/emit/definition.ts'

const emittersOf = (project: Project): Emitter[] =>
  emittersNamed(project, project.settings.emit ?? DEFAULT_EMIT).map(({ definition }) => definition)

const indexPathsOf = (emitters: readonly Emitter[]): string[] =>
  emitters.flatMap(({ index }) => index?.path ?? [])

/**
 * Absolute paths and patterns for each Aspect's own files. Nx empties a folder that it restores,
 * and the output folder may hold the user's files or another build's.
 */
export async function listOutputs(project: Project): Promise<string[]> {
  const { root, outDir, include, exclude, modules } = project.settings
  const emitters = emittersOf(project)
  const hasFolders = Object.keys(endingsOf(emitters)).some((ending) => ending.endsWith('/'))
  const patterns = hasFolders ? ['.*', '.*/**'] : ['.*']
  const ids = includedAspects(project).map(({ urn }) => idOf(urn))
  const inOutDir = [
    manifestName(include, exclude),
    ...indexPathsOf(emitters),
    ...ids.flatMap((id) => patterns.map((pattern) => id + pattern)),
  ]
  const outputs = inOutDir.map((path) => join(resolve(root, outDir), path))
  const dts = await declarationsPath(project.settings)
  if (dts) outputs.push(dts, `${dts}.map`)
  if (modules) outputs.push(modules)
  return outputs
}

/** A restore removes nothing, so only a real build gets rid of the outputs of a deleted model. */
function hasStaleOutputs(project: Project, emitters: readonly Emitter[]): boolean {
  const { root, outDir, include, exclude } = project.settings
  const manifest = readManifests(resolve(root, outDir)).get(manifestName(include, exclude))
  const ids = new Set(includedAspects(project).map(({ urn }) => idOf(urn)))
  const endings = endingsOf(emitters)
  function isStillMade(path: string): boolean {
    const owner = ownerOf(path)
    if (!owner) return indexPathsOf(emitters).includes(path)
    return ids.has(idOf(owner)) && hasEnding(path, idOf(owner), endings)
  }
  return ![...(manifest?.files.keys() ?? [])].every(isStillMade)
}

/** Whether putting back the files of `listOutputs` is as good as a build. */
export function canRestoreOutputs(project: Project): boolean {
  const emitters = emittersOf(project)
  // An emitter without endings may write anywhere in the output folder.
  return emitters.every(({ endings }) => endings) && !hasStaleOutputs(project, emitters)
}
