import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { nearest } from '@samm/core/diagnostics/suggest.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { compareVersions, tryUrn } from '@samm/core/urn/urn.ts'
import { blameMissingModels } from './missing-models.ts'
import { hiddenByFaults, includedAspects, type Project } from './project.ts'
import { nameFromPath } from './selection.ts'
import {
  choose,
  fits,
  fullSpecifier,
  SCHEME,
  type AspectName,
  type Specifier,
} from './specifier.ts'

/** A full specifier is a URN, which the user's own resolvers can answer for. */
async function askResolvers(
  { library }: Project,
  { namespace, version, name }: Specifier,
): Promise<AspectEntry | undefined> {
  const urn = namespace ? tryUrn(`urn:samm:${namespace}:${version}#${name}`) : undefined
  if (!urn) return undefined
  const file = await library.find(urn)
  // A listed file was looked at before, and is only found here when `include` leaves it out.
  if (!(file instanceof SourceFile) || library.files.includes(file)) return undefined
  return file.summary.aspects.includes(String(urn)) ? { urn, file } : undefined
}

/**
 * A broken file that by its path holds a higher version must not let an import fall back to a lower
 * one unnoticed.
 */
function findBrokenAbove(project: Project, wanted: Specifier, { urn }: AspectEntry): Diagnostic[] {
  return hiddenByFaults(project, wanted.name).filter(({ path = '' }) => {
    const likely = nameFromPath(path)
    return (
      fits(wanted, likely) &&
      likely.namespace === urn.namespace &&
      compareVersions(likely.version, urn.version) > 0
    )
  })
}

/** The full specifiers of the Aspects with that name, or else the names that are near it. */
function suggestAspects(project: Project, name: string): string[] {
  const sameName = includedAspects(project, name)
  if (sameName.length) return sameName.map(fullSpecifier)
  const names = includedAspects(project).map(({ urn }) => urn.name)
  return nearest(name, names, 3).map((near) => SCHEME + near)
}

/**
 * The Aspect that a specifier means, or nothing when there is none. Only files that mention its
 * name are parsed.
 */
export async function findAspect(
  project: Project,
  wanted: Specifier,
): Promise<Result<AspectEntry | undefined>> {
  const chosen = choose(wanted, includedAspects(project, wanted.name))
  if (!chosen) return success(await askResolvers(project, wanted))
  if ('rule' in chosen) return failure([chosen])
  const broken = findBrokenAbove(project, wanted, chosen)
  return broken.length ? failure(broken) : success(chosen)
}

/** Why `findAspect` found nothing. */
export function whyMissing(project: Project, wanted: Specifier, specifier: string): Diagnostic[] {
  const { library, settings } = project
  if (library.aspects(wanted.name).some(({ urn }) => fits(wanted, urn)))
    return [diagnostic('excluded-aspect', { specifier })]
  const hiding = library.unreadable(wanted.name)
  if (hiding.length) return [...hiding]
  const ending = wanted.suffix ? `/${wanted.suffix}` : ''
  const unknown = diagnostic('unknown-aspect', {
    specifier,
    models: [...settings.models],
    suggestions: suggestAspects(project, wanted.name).map((each) => each + ending),
  })
  return [...library.diagnostics.filter(isError), unknown, ...blameMissingModels(settings)]
}

/**
 * An Aspect that was there before is not found, but may only be out of sight: its file is broken,
 * or its folder cannot be read.
 */
export function mayBeHidden({ library }: Project, aspect: AspectName): boolean {
  if (library.aspects(aspect.name).some(({ urn }) => fits(aspect, urn))) return false
  return library.diagnostics.some(isError) || library.unreadable(aspect.name).length > 0
}
