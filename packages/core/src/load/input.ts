import type { Quad } from '@rdfjs/types'
import { concatBytes, toBytes } from '../common/bytes.ts'
import { invalidArgument, isContent } from '../diagnostics/arguments.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { ReadCompanions } from '../resolve/companions.ts'
import type { ModelFile } from '../resolve/model-file.ts'
import { failingStrategy, fromMemory, strategiesOf } from '../resolve/strategies.ts'
import type { ResolutionStrategy, Resolver } from '../resolve/strategy.ts'
import { unreadableSource } from '../resolve/unreadable.ts'
import { parseUrn } from '../urn/parse.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import type { Library, LibraryOptions } from './library.ts'
import { openLibrary } from './snapshot.ts'

/**
 * Where a model comes from. `path` names a text, a stream or quads in diagnostics. A URN, of an
 * element or of a whole namespace, is looked up in `models` and `resolvers`.
 */
export type ModelInput =
  | { readonly file: string }
  | { readonly text: string | Uint8Array; readonly path?: string }
  | { readonly stream: AsyncIterable<string | Uint8Array>; readonly path?: string }
  | { readonly quads: Iterable<Quad> | AsyncIterable<Quad>; readonly path?: string }
  | { readonly urn: string | ModelUrn }
  | { readonly urns: readonly (string | ModelUrn)[] }

export interface LoadOptions extends Omit<
  LibraryOptions,
  'models' | 'summaries' | 'readCompanions'
> {
  /**
   * Where to find what the input refers to: folders, files, zips, installed packages, or
   * strategies. A file also finds it in the folders around itself.
   */
  readonly models?: string | readonly (string | Resolver)[]
}

export interface OpenedInput {
  readonly library: Library
  /** The first of `files`. Only a namespace and several URNs give more than one. */
  readonly file: ModelFile
  readonly files: readonly ModelFile[]
  /** Those that the input names. */
  readonly urns: readonly ModelUrn[]
}

/** How a platform with a disk reads the paths that a caller names. */
export interface Disk {
  fromFile(path: string): ResolutionStrategy
  /** For one entry of `models`. */
  fromLocation(location: string): ResolutionStrategy
  /** Finds what a lone file refers to. */
  surroundingsOf(path: string): ResolutionStrategy
  readonly readCompanions?: ReadCompanions
}

function refusePath(path: string): ResolutionStrategy {
  const data = {
    task: `read ${path}`,
    lacks: 'unplugin-samm/core has no disk',
    remedy: 'Pass the text, use fromMemory or a resolver function, or import from unplugin-samm.',
  }
  return failingStrategy(path, diagnostic('host-lacks', data))
}

export const NO_DISK: Disk = {
  fromFile: refusePath,
  fromLocation: refusePath,
  surroundingsOf: () => fromMemory({}),
}

export const resolversOfModels = ({ models = [] }: LoadOptions, disk: Disk): Resolver[] =>
  [models].flat().map((entry) => (typeof entry === 'string' ? disk.fromLocation(entry) : entry))

/** A library around one input, for callers that need more than one thing of it. */
export async function openInput(
  input: ModelInput,
  options: LoadOptions,
  disk: Disk,
): Promise<Result<OpenedInput>> {
  const models = resolversOfModels(options, disk)
  const shared = { ...options, readCompanions: disk.readCompanions }
  if ('urn' in input) return openUrns([input.urn], { ...shared, models })
  if ('urns' in input) return openUrns(input.urns, { ...shared, models })

  const own = 'file' in input ? disk.fromFile(input.file) : await readIntoMemory(input)
  const around = 'file' in input ? [disk.surroundingsOf(input.file)] : []
  const resolvers = [...models, ...(options.resolvers ?? []), ...around]
  const library = await openLibrary({ ...shared, models: [own], resolvers })
  const [file] = library.files
  if (!file || library.diagnostics.length) return failure(library.diagnostics)
  return success({ library, file, files: [file], urns: [] })
}

async function openUrns(
  given: readonly (string | ModelUrn)[],
  options: LibraryOptions,
): Promise<Result<OpenedInput>> {
  const parsed = given.map((urn) => parseUrn(String(urn)))
  const malformed = parsed.flatMap(({ diagnostics }) => diagnostics)
  if (malformed.length) return failure(malformed)
  const urns = parsed.map((result) => result.unwrap())

  const library = await openLibrary(options)
  const strategies = strategiesOf([...options.models, ...(options.resolvers ?? [])])
  const tried = strategies.map(({ name }) => name)
  const files = new Set<ModelFile>()
  const missing: Diagnostic[] = []
  for (const urn of urns) {
    const found = await findFiles(library, urn)
    if (!found.length) missing.push(diagnostic('urn-not-found', { urn: String(urn), tried }))
    for (const file of found) files.add(file)
  }
  const [file] = files
  if (!file || missing.length) return failure([...library.diagnostics, ...missing])
  return success({ library, file, files: [...files], urns })
}

async function findFiles(library: Library, urn: ModelUrn): Promise<readonly ModelFile[]> {
  if (!urn.name) return library.findNamespace(urn)
  const file = await library.find(urn)
  return file ? [file] : []
}

type MemoryInput = Extract<ModelInput, { path?: string }>

async function readIntoMemory(input: MemoryInput): Promise<ResolutionStrategy> {
  const { path = 'model.ttl' } = input
  try {
    const content = await readContent(input)
    if (!content.ok) return failingStrategy(path, ...content.diagnostics)
    return fromMemory({ [path]: content.value })
  } catch (error) {
    return failingStrategy(path, unreadableSource(path, error))
  }
}

async function readContent(input: MemoryInput): Promise<Result<string | Uint8Array>> {
  if ('text' in input) return success(input.text)
  return 'quads' in input ? readQuads(input.quads) : readStream(input.stream)
}

/** Quads are loaded as the text that `toTurtle` gives, so that diagnostics have lines to name. */
async function readQuads(quads: Iterable<Quad> | AsyncIterable<Quad>): Promise<Result<string>> {
  const members: unknown[] = []
  for await (const quad of quads) members.push(quad)
  const { checkQuads } = await import('../write/argument-checks.ts')
  const { printQuads } = await import('../write/serialise.ts')
  return checkQuads(members).map(printQuads)
}

async function readStream(stream: AsyncIterable<unknown>): Promise<Result<Uint8Array>> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    if (!isContent(chunk)) {
      return failure([invalidArgument('input.stream', 'made of strings or bytes', chunk)])
    }
    chunks.push(toBytes(chunk))
    size += chunk.length
    if (size > LIMITS.fileSize) break
  }
  return success(concatBytes(chunks))
}
