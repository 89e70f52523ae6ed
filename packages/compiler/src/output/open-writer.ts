import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { contentOf } from '../artifacts/cached.ts'
import { listOf, type Settings } from '../config/settings.ts'
import type { Project } from '../project.ts'
import { idOf, type AspectName } from '../specifier.ts'
import { manifestName } from './manifest.ts'
import { Writer } from './writer.ts'

const differsFromFile = (settings: Settings, option: 'models' | 'include' | 'exclude'): boolean =>
  settings[option].join() !== listOf(settings.config?.options[option]).join()

/** Single files that are named in place of the project's models are only a part of them. */
export function buildsSingleFiles(settings: Settings): boolean {
  const { models } = settings
  return differsFromFile(settings, 'models') && models.length > 0 && models.every(isTurtlePath)
}

/** One of several builds that split the project between them. */
export const isSplit = (settings: Settings): boolean =>
  differsFromFile(settings, 'include') || differsFromFile(settings, 'exclude')

/**
 * Outputs that `include` leaves out may be another build's. They are known to be stale only when
 * this very configuration file made them before it was edited, which the cache remembers.
 */
function findRetiredManifest(
  { cache, settings }: Project,
  outDir: string,
  manifest: string,
  check?: boolean,
): string | undefined {
  const { config } = settings
  if (!config || isSplit(settings)) return undefined
  const key = `manifest ${config.path} ${outDir}`
  const last = cache.get<{ manifest: string; text: string }>(key)
  const wasEdited = last?.text !== config.text
  const isNews = wasEdited || last.manifest !== manifest
  if (isNews && !check) cache.set(key, { manifest, text: config.text })
  return wasEdited ? last?.manifest : undefined
}

/** A writer that takes over the outputs of the project's Aspects, whichever build made them. */
export function openWriter(project: Project, outDir: string, check?: boolean): Writer {
  const { selection, settings, library, cache } = project
  const manifest = manifestName(settings.include, settings.exclude)
  const retired = findRetiredManifest(project, outDir, manifest, check)
  const paths = new Map(library.aspects().map(({ urn, file }) => [idOf(urn), file.path]))
  function takesOver(owner: AspectName | undefined, other: string): boolean {
    if (other === retired) return true
    // An index is shared, unless this build has all Aspects.
    if (!owner) return manifest === manifestName()
    return selection.hasAspect(owner, paths.get(idOf(owner)))
  }
  const recognises = (hash: string): boolean => contentOf(cache, hash) !== undefined
  return new Writer(outDir, { manifest, takesOver, check, recognises })
}
