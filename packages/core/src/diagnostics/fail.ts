// Some faults, such as a dead source, end a whole command from deep in its steps. They are thrown,
// and each function that others call gives them back as a `Result`.
import { diagnostic, type DataOf, type Location, type RuleName } from './diagnostic.ts'
import { failure, SammError, type Result } from './result.ts'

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
