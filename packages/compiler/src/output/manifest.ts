import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { removeFile, writeFileAtomically } from '@samm/node/write-file.ts'
import { hashOf, tryRead } from '../disk.ts'

/** What a build left in the output folder. It lies there too, so it holds with no cache and in a fresh clone. */
export interface Manifest {
  /** The hash of each file, by its path. */
  readonly files: Map<string, string>
  /** What the docs' index says of each Aspect, by its id. Builds that share a folder make one index from these. */
  readonly listings: Map<string, unknown>
}

export const emptyManifest = (): Manifest => ({ files: new Map(), listings: new Map() })

/** Builds that split the Aspects between them each have a manifest of their own, and so need no lock. */
export const manifestName = (...patterns: (readonly string[])[]): string =>
  patterns.flat().length
    ? `.samm-manifest.${hashOf(JSON.stringify(patterns)).slice(0, 8)}.json`
    : '.samm-manifest.json'

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

function parseManifest(text: string): Manifest {
  // Line by line, so that it still tells which files are ours after a merge conflict.
  const files = new Map(
    [...text.matchAll(/^\s*"([^"\\]+)": "([0-9a-f]{32})",?\r?$/gm)].map(([, path, hash]) => [
      path!,
      hash!,
    ]),
  )
  try {
    const { listings } = JSON.parse(text) as { listings?: unknown }
    return {
      files,
      listings: new Map(Object.entries(isRecord(listings) ? listings : {})),
    }
  } catch {
    return { files, listings: new Map() }
  }
}

/** All manifests of a folder, by name. */
export function readManifests(folder: string): Map<string, Manifest> {
  const names = namesIn(folder).filter((name) =>
    /^\.samm-manifest(\.[0-9a-f]{8})?\.json$/.test(name),
  )
  return new Map(
    names.map((name) => [name, parseManifest(tryRead(join(folder, name))?.toString() ?? '')]),
  )
}

const sorted = <Value>(map: ReadonlyMap<string, Value>): Record<string, Value> =>
  Object.fromEntries([...map].sort(([a], [b]) => (a < b ? -1 : 1)))

/** An empty manifest is removed, and an unchanged one keeps its time. */
export function saveManifest(
  path: string,
  { files, listings }: Manifest,
  temporary: () => string,
): void {
  const before = tryRead(path)?.toString().replaceAll('\r\n', '\n')
  const about =
    'The files that unplugin-samm wrote here. It replaces and removes no others. Keep this file with them.'
  const text = jsonText({
    about,
    files: sorted(files),
    ...(listings.size > 0 && { listings: sorted(listings) }),
  })
  if (!files.size && before !== undefined) removeFile(path)
  if (files.size && text !== before) writeFileAtomically(path, text, { temporary: temporary() })
}
