import { formatLocation, isError, type Diagnostic } from './diagnostic.ts'

const summarise = (diagnostic: Diagnostic): string =>
  `${formatLocation(diagnostic)} ${diagnostic.code}: ${diagnostic.message}`.trimStart()

/** What `unwrap` throws, and a function that gives no `Result` for a wrong argument. */
export class SammError extends Error {
  override readonly name = 'SammError'
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(isError)
    super((errors.length ? errors : diagnostics).map(summarise).join('\n'))
    this.diagnostics = diagnostics
  }
}

interface Outcome<T> {
  /** A success can carry warnings. */
  readonly diagnostics: readonly Diagnostic[]
  map<U>(change: (value: T) => U): Result<U>
  /** Chains a step that can fail. The diagnostics of both steps are kept. */
  flatMap<U>(next: (value: T) => Result<U>): Result<U>
  flatMapAsync<U>(next: (value: T) => Promise<Result<U>>): Promise<Result<U>>
  /** The value. Throws a `SammError` for a failure. */
  unwrap(): T
  unwrapOr<U>(fallback: U): T | U
}

export interface Success<T> extends Outcome<T> {
  readonly ok: true
  readonly value: T
}

export interface Failure<T = never> extends Outcome<T> {
  readonly ok: false
  readonly value?: undefined
}

export type Result<T> = Success<T> | Failure<T>

class AnyResult<T> implements Outcome<T> {
  readonly ok: boolean
  readonly value: T
  readonly diagnostics: readonly Diagnostic[]

  constructor(ok: boolean, value: T, diagnostics: readonly Diagnostic[]) {
    this.ok = ok
    this.value = value
    this.diagnostics = diagnostics
  }

  map<U>(change: (value: T) => U): Result<U> {
    return this.flatMap((value) => success(change(value)))
  }

  flatMap<U>(next: (value: T) => Result<U>): Result<U> {
    if (!this.ok) return failure(this.diagnostics)
    const result = next(this.value)
    const diagnostics = [...this.diagnostics, ...result.diagnostics]
    return result.ok ? success(result.value, diagnostics) : failure(diagnostics)
  }

  async flatMapAsync<U>(next: (value: T) => Promise<Result<U>>): Promise<Result<U>> {
    if (!this.ok) return failure(this.diagnostics)
    const result = await next(this.value)
    return this.flatMap(() => result)
  }

  unwrap(): T {
    if (!this.ok) throw new SammError(this.diagnostics)
    return this.value
  }

  unwrapOr<U>(fallback: U): T | U {
    return this.ok ? this.value : fallback
  }
}

export const success = <T>(value: T, diagnostics: readonly Diagnostic[] = []): Result<T> =>
  new AnyResult(true, value, diagnostics) as Success<T>

export const failure = <T = never>(diagnostics: readonly Diagnostic[]): Result<T> =>
  new AnyResult(false, undefined as T, diagnostics) as Failure<T>
