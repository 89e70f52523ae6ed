import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { removeFile, writeFileAtomically } from '@samm/node/write-file.ts'
import { hashOf, tryRead } from '../disk.ts'
import { ownerOf, type AspectName } from '../specifier.ts'

/** What a build left in the output folder. It lies there too, so it holds in a fresh clone. */
export interface Manifest {
  /** The hash of each file, by its path. */
  readonly files: Map<string, string>
  /** The id of a file's Aspect, by its path, where that does not start with the id. */
  readonly owners: Map<string, string>
  /** The end of the path of an Aspect's model, by its id, where that is not `<id>.ttl`. */
  readonly sources: Map<string, string>
  /** What the indexes say of each Aspect. Builds that share a folder make one index from these. */
  readonly listings: Map<string, unknown>
}

const SECTIONS = ['files', 'owners', 'sources', 'listings'] as const

const ABOUT =
  'The files that unplugin-samm wrote here. It replaces and removes no others. ' +
  'Keep this file with them.'

export const emptyManifest = (): Manifest => ({
  files: new Map(),
  owners: new Map(),
  sources: new Map(),
  listings: new Map(),
})

/** The Aspect that a key of any section belongs to. An index belongs to none. */
export const ownerIn = ({ owners }: Manifest, key: string): AspectName | undefined =>
  ownerOf(owners.get(key) ?? key)

/** Chooses entries of a manifest by their key, which is a path or an id, and by their Aspect. */
export type EntryFilter = (key: string, owner: AspectName | undefined) => boolean

/** Adds the chosen entries to `target`, unless it has their keys already. */
export function copyEntries(source: Manifest, target: Manifest, isChosen: EntryFilter): Manifest {
  for (const section of SECTIONS) {
    const entries: Map<string, unknown> = target[section]
    for (const [key, value] of source[section]) {
      if (!entries.has(key) && isChosen(key, ownerIn(source, key))) entries.set(key, value)
    }
  }
  return target
}

/** Builds that split the Aspects between them each have their own, and so need no lock. */
export function manifestName(...patterns: (readonly string[])[]): string {
  if (!patterns.flat().length) return '.samm-manifest.json'
  return `.samm-manifest.${hashOf(JSON.stringify(patterns)).slice(0, 8)}.json`
}

export function listNames(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

function tryParse(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text)
    return isRecord(value) ? value : {}
  } catch {
    return {}
  }
}

const entriesOf = (section: unknown): [string, unknown][] =>
  isRecord(section) ? Object.entries(section) : []

const textsOf = (section: unknown): Map<string, string> =>
  new Map(entriesOf(section).map(([key, value]) => [key, String(value)]))

function parseManifest(text: string): Manifest {
  // Line by line, so that it still tells which files are ours after a merge conflict.
  const lines = text
    .split(/^ {2}"listings"/m)[0]
    ?.matchAll(/^\s*"([^"\\]+)": "([0-9a-f]{32})",?\r?$/gm)
  const { owners, sources, listings } = tryParse(text)
  return {
    files: new Map([...(lines ?? [])].map(([, path = '', hash = '']) => [path, hash])),
    owners: textsOf(owners),
    sources: textsOf(sources),
    listings: new Map(entriesOf(listings)),
  }
}

/** All manifests of a folder, by name. */
export function readManifests(folder: string): Map<string, Manifest> {
  const manifests = new Map<string, Manifest>()
  for (const name of listNames(folder)) {
    if (!/^\.samm-manifest(\.[0-9a-f]{8})?\.json$/.test(name)) continue
    manifests.set(name, parseManifest(tryRead(join(folder, name))?.toString() ?? ''))
  }
  return manifests
}

function printManifest(manifest: Manifest): string {
  const document: Record<string, unknown> = { about: ABOUT }
  for (const section of SECTIONS) {
    const entries = [...manifest[section]].sort(([a], [b]) => (a < b ? -1 : 1))
    if (entries.length) document[section] = Object.fromEntries(entries)
  }
  return jsonText(document)
}

/** An empty manifest is removed, and an unchanged one keeps its time. */
export function saveManifest(path: string, manifest: Manifest, temporary: () => string): void {
  const before = tryRead(path)?.toString().replaceAll('\r\n', '\n')
  if (!manifest.files.size) {
    if (before !== undefined) removeFile(path)
    return
  }
  const text = printManifest(manifest)
  if (text !== before) writeFileAtomically(path, text, { temporary: temporary() })
}
