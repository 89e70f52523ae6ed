import type { Quad } from '@rdfjs/types'
import { concatBytes, toBytes } from '../common/bytes.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { Aspect, AspectModel } from '../model/elements.ts'
import { unreadableSource } from '../resolve/unreadable.ts'
import type { ModelFile, SourceFile } from '../resolve/model-file.ts'
import { fromMemory, strategiesOf } from '../resolve/strategies.ts'
import type { ResolutionStrategy } from '../resolve/strategy.ts'
import { parseUrn } from '../urn/parse.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { misnamedAspectsIn } from './aspect-index.ts'
import type { Library, LibraryOptions, ValidationReport } from './library.ts'
import { openLibrary } from './snapshot.ts'

/** Where a model comes from. `path` names a text or stream in diagnostics. A URN is looked up in `models` and `resolvers`. */
export type ModelInput =
  | { readonly file: string }
  | { readonly text: string | Uint8Array; readonly path?: string }
  | { readonly stream: AsyncIterable<string | Uint8Array>; readonly path?: string }
  | { readonly urn: string | ModelUrn }

/** `models` and `resolvers` say where to find what the input refers to. A file also finds it in the folders around itself. */
export type LoadOptions = Partial<Omit<LibraryOptions, 'summaries'>>

export interface OpenedInput {
  readonly library: Library
  readonly file: ModelFile
  readonly urn?: ModelUrn
}

/** How a platform with a disk reads the paths that a caller names. */
export interface Disk {
  fromFile(path: string): ResolutionStrategy
  /** Finds what a lone file refers to. */
  surroundingsOf(path: string): ResolutionStrategy
}

/** A library around one input, for callers that need more than one thing of it. */
export async function openInput(
  input: ModelInput,
  options: LoadOptions = {},
  disk?: Disk,
): Promise<Result<OpenedInput>> {
  const { models = [], resolvers = [] } = options
  if ('urn' in input) {
    return parseUrn(String(input.urn)).flatMapAsync(async (urn) => {
      const library = await openLibrary({ ...options, models })
      const file = await library.find(urn)
      const tried = strategiesOf([...models, ...resolvers]).map(({ name }) => name)
      return file
        ? success({ library, file, urn })
        : failure([
            ...library.diagnostics,
            diagnostic('urn-not-found', { urn: String(urn), tried }),
          ])
    })
  }
  const own = 'file' in input ? disk?.fromFile(input.file) : await inMemory(input)
  if (!own) {
    const source = 'file' in input ? input.file : ''
    return failure([unreadableSource(source, new Error('unplugin-samm/core reads no files'))])
  }
  const around = disk && 'file' in input ? [disk.surroundingsOf(input.file)] : []
  const library = await openLibrary({
    ...options,
    models: [own],
    resolvers: [...models, ...resolvers, ...around],
  })
  return library.files[0] && !library.diagnostics.length
    ? success({ library, file: library.files[0] })
    : failure(library.diagnostics)
}

async function inMemory({
  path = 'model.ttl',
  ...input
}: Exclude<ModelInput, { file: string } | { urn: unknown }>): Promise<ResolutionStrategy> {
  if ('text' in input) return fromMemory({ [path]: input.text })
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of input.stream) {
      chunks.push(toBytes(chunk))
      if ((size += chunk.length) > LIMITS.fileSize) break
    }
  } catch (error) {
    return {
      name: path,
      list: () => ({ sources: [], diagnostics: [unreadableSource(path, error)] }),
    }
  }
  return fromMemory({ [path]: concatBytes(chunks) })
}

/** The Aspect with the input's URN, or the one Aspect of its file. */
export async function aspectOfInput({ library, file, urn }: OpenedInput): Promise<Result<Aspect>> {
  const { summary, document, path } = file as SourceFile
  if (summary.unreadable) return failure(document.diagnostics)
  const misnamed = misnamedAspectsIn(file as SourceFile)
  if (misnamed.length && !urn) return failure(misnamed)
  const aspects = summary.aspects.filter((iri) => !urn || iri === String(urn))
  if (aspects.length !== 1)
    return failure([diagnostic('no-single-aspect', { aspects }, { path, line: 1, column: 1 })])
  return parseUrn(aspects[0]!).flatMapAsync((found) => library.loadAspect({ urn: found, file }))
}

export async function validateInput(opened: Result<OpenedInput>): Promise<Verdict> {
  const report = opened.ok
    ? await opened.value.library.validate([opened.value.file])
    : { files: [], diagnostics: opened.diagnostics }
  return { valid: !report.diagnostics.some(({ severity }) => severity === 'error'), ...report }
}

export type Verdict = ValidationReport & { readonly valid: boolean }

/** Loads one Aspect. It fails for a fault that leaves the payload undefined; other faults come along as warnings. */
export const loadAspect = async (
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<Aspect>> => (await openInput(input, options)).flatMapAsync(aspectOfInput)

/** Loads every element of the input's file. */
export const loadModel = async (
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<AspectModel>> =>
  (await openInput(input, options)).flatMapAsync(({ library, file }) => library.loadModel(file))

/** Loads the input as RDF/JS quads, migrated, with the triples of everything that it refers to. */
export const loadGraph = async (
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<Quad[]>> =>
  (await openInput(input, options)).flatMapAsync(({ library, file }) => library.loadGraph(file))

/** Checks the input's file, and all that it uses, against SAMM's rules. */
export const validate = async (input: ModelInput, options?: LoadOptions): Promise<Verdict> =>
  validateInput(await openInput(input, options))
