import type { Quad } from '@rdfjs/types'
import type { Result } from '@samm/core/diagnostics/result.ts'
import {
  openInput as openInputOn,
  type Disk,
  type LoadOptions,
  type ModelInput,
  type OpenedInput,
} from '@samm/core/load/input.ts'
import {
  aspectOfInput,
  checkAndOpen,
  graphOfInput,
  modelOfInput,
  validateInput,
  type Verdict,
} from '@samm/core/load/opened.ts'
import type { Aspect, AspectModel } from '@samm/core/model/elements.ts'
import { readCompanions } from './companions.ts'
import { fromFile, fromLocation } from './strategies.ts'
import { surroundingsOf } from './surroundings.ts'

export const DISK: Disk = { fromFile, fromLocation, surroundingsOf, readCompanions }

/** A library around one input, for callers that need more than one thing of it. */
export const openInput = (
  input: ModelInput,
  options: LoadOptions = {},
): Promise<Result<OpenedInput>> => openInputOn(input, options, DISK)

/**
 * Loads one Aspect. It fails for a fault that leaves the payload undefined. Other faults come along
 * as warnings.
 */
export async function loadAspect(
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<Aspect>> {
  return (await checkAndOpen(input, options, DISK)).flatMapAsync(aspectOfInput)
}

/** Loads every element of the input's files. */
export async function loadModel(
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<AspectModel>> {
  return (await checkAndOpen(input, options, DISK)).flatMapAsync(modelOfInput)
}

/** Loads the input as RDF/JS quads, migrated, with the triples of everything that it refers to. */
export async function loadGraph(input: ModelInput, options?: LoadOptions): Promise<Result<Quad[]>> {
  return (await checkAndOpen(input, options, DISK)).flatMapAsync(graphOfInput)
}

/** Checks the input's files, and all that they use, against SAMM's rules. */
export async function validate(input: ModelInput, options?: LoadOptions): Promise<Verdict> {
  return validateInput(await checkAndOpen(input, options, DISK))
}
