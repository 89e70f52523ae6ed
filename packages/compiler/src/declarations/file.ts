import { existsSync, rmSync } from 'node:fs'
import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Origin } from '@samm/core/emit/types/origins.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { isSameFile, tryRead, writeFailure } from '../disk.ts'
import { obtain } from '../generate.ts'
import type { Project } from '../project.ts'
import { idOf } from '../specifier.ts'
import { listDeclared, type DeclaredAspect } from './aspects.ts'
import { declaresAll, followsSources } from './mentions.ts'
import { defaultPlaces } from './place.ts'
import { declarationMap, MAP_MARK, mapComment } from './source-map.ts'
import { moduleEmitterKeys } from './statements.ts'
import { HEADER, printAliases, printFile, printSection, readParts, type Part } from './text.ts'
import { listUnused } from './unused.ts'
import { NOTHING_DONE, type DeclarationsResult } from './result.ts'

export interface FileRequest {
  readonly path: string
  /** The Aspects that the project's own sources can use. */
  readonly inUse: readonly AspectEntry[]
  /** Those that a bundler met, in a dependency too. */
  readonly asked: readonly AspectEntry[]
  readonly check?: boolean
}

/** Empty for a missing file. Git may have changed the line ends. */
function readText(path: string): string {
  const bytes = tryRead(path)
  return bytes ? decode(bytes).text.replaceAll('\r\n', '\n') : ''
}

const isForeign = (path: string, mark: string): boolean =>
  existsSync(path) && tryRead(path)?.length !== 0 && !readText(path).includes(mark)

/** An Aspect that does not build keeps its `earlier` section. */
async function obtainParts(
  project: Project,
  declared: readonly DeclaredAspect[],
  earlier: ReadonlyMap<string, Part>,
): Promise<Map<string, Part>> {
  const { settings } = project
  const recipe = moduleEmitterKeys(settings)
  const parts = new Map<string, Part>()
  for (const aspect of declared) {
    const { id, entry } = aspect
    const generated =
      entry &&
      (await obtain(project, entry, {
        name: 'declarations',
        recipe,
        run: (loaded) => printSection(loaded, id, settings),
      }))
    const section = generated?.value ?? earlier.get(id)?.section
    if (section) parts.set(id, { section, aliases: printAliases(aspect, settings) })
  }
  return parts
}

async function obtainMap(
  { cache }: Project,
  path: string,
  origins: readonly Origin[],
): Promise<string> {
  const key = `map ${JSON.stringify([path, origins])}`
  const known = cache.get<string>(key)
  if (known) return known
  const map = await declarationMap(path, origins)
  cache.set(key, map)
  return map
}

const isSamePart = (a?: Part, b?: Part): boolean =>
  a?.section.text === b?.section.text && a?.aliases === b?.aliases

/** The default place follows the tsconfig. A file left in an earlier one would go stale there. */
function removeEarlierCopies({ settings }: Project, path: string): string[] {
  if (settings.dts !== true) return []
  const copies = defaultPlaces(settings.root).filter(
    (other) => !isSameFile(other, path) && readText(other).startsWith(HEADER),
  )
  const maps = copies.map((copy) => `${copy}.map`).filter((map) => readText(map).includes(MAP_MARK))
  for (const file of [...copies, ...maps]) rmSync(file, { force: true })
  return copies
}

/** Brings the `dts` file and its map up to date. */
export async function writeDeclarationFile(
  project: Project,
  { path, inUse, asked, check }: FileRequest,
): Promise<DeclarationsResult> {
  const exists = existsSync(path)
  const before = readText(path)
  const earlier = readParts(before)
  const declared = listDeclared(project, [...inUse, ...asked], earlier.keys())
  const parts = await obtainParts(project, declared, earlier)
  const listsUnused = followsSources(project) && !declaresAll(project)
  const unused = listsUnused ? listUnused(project, declared) : []

  const foreign = isForeign(path, HEADER)
  const mayEmpty = exists && !foreign && !project.library.diagnostics.some(isError)
  if (!parts.size && !mayEmpty && (foreign || !unused.length)) return NOTHING_DONE
  const fail = (fault: Diagnostic): DeclarationsResult => ({
    ...NOTHING_DONE,
    diagnostics: [fault],
  })
  if (foreign) return fail(diagnostic('foreign-file', { option: 'dts' }, { path }))

  const file = printFile(parts, unused)
  const text = `${file.text}\n${mapComment(path)}`
  if (check) {
    // The map is left out: it follows every comment in a model, and need not be committed.
    if (text === before) return NOTHING_DONE
    const state = exists ? 'out of date' : 'missing'
    return fail(diagnostic('outdated-output', { state }, { path }))
  }

  const idsInUse = inUse.map(({ urn }) => idOf(urn))
  const outdated = exists && idsInUse.some((id) => !isSamePart(parts.get(id), earlier.get(id)))
  const mapPath = `${path}.map`
  const map = await obtainMap(project, path, file.origins)
  try {
    if (map !== readText(mapPath) && !isForeign(mapPath, MAP_MARK))
      writeFileAtomically(mapPath, map)
    if (text !== before) writeFileAtomically(path, text, { preserve: true })
    const removed = removeEarlierCopies(project, path)
    return { written: text === before ? [] : [path], removed, outdated, diagnostics: [] }
  } catch (error) {
    return fail(writeFailure(path, error))
  }
}
