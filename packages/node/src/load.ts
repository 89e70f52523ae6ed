import type { Quad } from '@rdfjs/types'
import type { Result } from '@samm/core/diagnostics/result.ts'
import {
  aspectOfInput,
  openInput as openInputWith,
  validateInput,
  type Disk,
  type LoadOptions,
  type ModelInput,
  type OpenedInput,
  type Verdict,
} from '@samm/core/load/load.ts'
import type { Aspect, AspectModel } from '@samm/core/model/elements.ts'
import { fromFile } from './strategies.ts'
import { surroundingsOf } from './surroundings.ts'

const disk: Disk = { fromFile, surroundingsOf }

/** A library around one input, for callers that need more than one thing of it. */
export const openInput = (input: ModelInput, options?: LoadOptions): Promise<Result<OpenedInput>> =>
  openInputWith(input, options, disk)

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
