import { invalidArgument } from '@samm/core/diagnostics/arguments.ts'
import { diagnostic, inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { openLibrary, type AspectEntry, type Library } from '@samm/core/load/library.ts'
import { checkLoadOptions } from '@samm/core/load/argument-checks.ts'
import { resolversOfModels, type LoadOptions } from '@samm/core/load/input.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { listingOf } from '@samm/core/resolve/strategies.ts'
import { DISK, openInput } from './load.ts'
import { fromLocation } from './strategies.ts'
import { surroundingsOf } from './surroundings.ts'
import { compareVersions, type ModelUrn } from '@samm/core/urn/urn.ts'
import { finding } from '@samm/core/diff/change.ts'
import { diffAspects, type AspectDiff } from '@samm/core/diff/diff.ts'
import { judgeChanges } from '@samm/core/diff/verdict.ts'

/** The Aspects on one side of a comparison. */
interface Side {
  readonly library: Library
  /** Sorted by namespace and version. */
  readonly entries: readonly AspectEntry[]
  /** The faults of files that may hide more Aspects. */
  readonly faults: readonly Diagnostic[]
}

async function openUrn(urn: string, options: LoadOptions): Promise<Result<Side>> {
  const input = await openInput({ urn }, options)
  return input.flatMap(({ library, file, urns: [parsed] }) => {
    const { summary, document } = file as SourceFile
    if (summary.unreadable) return failure(document.diagnostics)
    if (!parsed || !summary.aspects.includes(String(parsed)))
      return failure([diagnostic('nothing-to-compare', { location: urn })])
    return success({ library, entries: [{ urn: parsed, file }], faults: [] })
  })
}

/** Opens a file, a folder, a zip or the URN of an Aspect. */
async function openSide(location: string, options: LoadOptions): Promise<Result<Side>> {
  if (/^urn:[sb]amm:/.test(location)) return openUrn(location, options)
  const { resolvers = [] } = options
  const models = resolversOfModels(options, DISK)
  const listing = await listingOf(fromLocation(location))
  const own = { name: location, list: () => listing }
  const [first] = listing.sources
  // The models root comes first: an old checkout must not be completed with elements of the new
  // one.
  const around = first ? [surroundingsOf(first.path)] : []
  const library = await openLibrary({
    ...options,
    models: [own],
    resolvers: [...around, ...models, ...resolvers],
  })
  const entries = library.aspects()
  const faults = [...(listing.diagnostics ?? []), ...library.unreadable()].filter(isError)
  if (entries.length) return success({ library, entries, faults })
  return failure(faults.length ? faults : [diagnostic('nothing-to-compare', { location })])
}

export const isSameAspect = (a: ModelUrn, b: ModelUrn): boolean =>
  a.namespace === b.namespace && a.name === b.name

/** The same version, or else the nearest lower one, or else the lowest. */
function findPredecessor({ urn }: AspectEntry, { entries }: Side): AspectEntry | undefined {
  const versions = entries.filter((entry) => isSameAspect(entry.urn, urn))
  const earlier = versions.filter((entry) => compareVersions(entry.urn.version, urn.version) <= 0)
  return earlier.at(-1) ?? versions[0]
}

export function diffOfAddition(urn: ModelUrn): AspectDiff {
  const change = { ...finding('aspect-added', 'neither', 'The Aspect is new.'), path: '$' }
  return {
    new: String(urn),
    ...judgeChanges([change], urn.version, urn.version),
    lowestVersion: urn.version,
    versionTooLow: false,
  }
}

/** Only a new major version of its namespace can announce that an Aspect is gone. */
export function diffOfRemoval(urn: ModelUrn, newVersion: string): AspectDiff {
  const change = { ...finding('aspect-removed', 'consumers', 'The Aspect is gone.'), path: '$' }
  return { old: String(urn), ...judgeChanges([change], urn.version, newVersion) }
}

async function diffSides(old: Side, now: Side): Promise<Result<AspectDiff[]>> {
  const isOneAgainstOne = old.entries.length === 1 && now.entries.length === 1
  const diffs: AspectDiff[] = []
  const errors = [...old.faults, ...now.faults]
  for (const entry of now.entries) {
    const predecessor = isOneAgainstOne ? old.entries[0] : findPredecessor(entry, old)
    if (!predecessor) {
      diffs.push(diffOfAddition(entry.urn))
      continue
    }
    const before = await old.library.loadAspect(predecessor)
    const after = await now.library.loadAspect(entry)
    if (before.ok && after.ok) diffs.push(diffAspects(before.value, after.value))
    errors.push(...[...before.diagnostics, ...after.diagnostics].filter(isError))
  }
  // A file that cannot be read may still hold what seems to be gone.
  if (!isOneAgainstOne && !now.faults.length) {
    for (const entry of old.entries) {
      const isKept = now.entries.some(({ urn }) => isSameAspect(urn, entry.urn))
      if (isKept) continue
      const newest = now.entries.findLast(({ urn }) => urn.namespace === entry.urn.namespace)
      diffs.push(diffOfRemoval(entry.urn, (newest ?? entry).urn.version))
    }
  }
  return success(diffs, inOrder(errors))
}

/**
 * Compares the Aspects of two files, folders, zips or URNs. URNs are looked up in `models` and
 * `resolvers`. An Aspect that cannot be loaded does not stop the others: it is missing from the
 * value, and its errors are among the diagnostics.
 */
export async function diffModels(
  old: string,
  now: string,
  options?: LoadOptions,
): Promise<Result<AspectDiff[]>> {
  const wrong = Object.entries({ old, now }).filter(([, value]) => typeof value !== 'string')
  if (wrong.length) {
    return failure(wrong.map(([name, value]) => invalidArgument(name, 'a path or a URN', value)))
  }
  return checkLoadOptions(options).flatMapAsync(async (checked) => {
    const before = await openSide(old, checked)
    const after = await openSide(now, checked)
    if (before.ok && after.ok) return diffSides(before.value, after.value)
    return failure(inOrder([...before.diagnostics, ...after.diagnostics]))
  })
}
