// A fault in a source ends a whole command, from deep in its steps. So inside this package it is
// thrown, and each function that others call gives it back as a `Result`.
import {
  diagnostic,
  type DataOf,
  type Location,
  type RuleName,
} from '@samm/core/diagnostics/diagnostic.ts'
import { failure, SammError, type Result } from '@samm/core/diagnostics/result.ts'

export function fail<Name extends RuleName>(
  name: Name,
  data: DataOf<Name>,
  location?: Partial<Location>,
): never {
  throw new SammError([diagnostic(name, data, location)])
}

export async function catchFaults<T>(work: () => Promise<Result<T>>): Promise<Result<T>> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof SammError) return failure(error.diagnostics)
    throw error
  }
}
