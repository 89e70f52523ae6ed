import type { Quad } from '@rdfjs/types'
import type { Result } from '../diagnostics/result.ts'
import type { Aspect, AspectModel } from '../model/elements.ts'
import { NO_DISK, type LoadOptions, type ModelInput } from './input.ts'
import {
  aspectOfInput,
  checkAndOpen,
  graphOfInput,
  modelOfInput,
  validateInput,
  type Verdict,
} from './opened.ts'

/**
 * Loads one Aspect. It fails for a fault that leaves the payload undefined. Other faults come along
 * as warnings.
 */
export async function loadAspect(
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<Aspect>> {
  return (await checkAndOpen(input, options, NO_DISK)).flatMapAsync(aspectOfInput)
}

/** Loads every element of the input's files. */
export async function loadModel(
  input: ModelInput,
  options?: LoadOptions,
): Promise<Result<AspectModel>> {
  return (await checkAndOpen(input, options, NO_DISK)).flatMapAsync(modelOfInput)
}

/** Loads the input as RDF/JS quads, migrated, with the triples of everything that it refers to. */
export async function loadGraph(input: ModelInput, options?: LoadOptions): Promise<Result<Quad[]>> {
  return (await checkAndOpen(input, options, NO_DISK)).flatMapAsync(graphOfInput)
}

/** Checks the input's files, and all that they use, against SAMM's rules. */
export async function validate(input: ModelInput, options?: LoadOptions): Promise<Verdict> {
  return validateInput(await checkAndOpen(input, options, NO_DISK))
}
