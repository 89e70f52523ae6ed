/** What is wrong with a value. */
export type IssueKind =
  | 'required'
  | 'type'
  | 'format'
  | 'range'
  | 'length'
  | 'pattern'
  | 'enumeration'
  | 'fixed-point'
  | 'encoding'
  | 'language'
  | 'unique'
  | 'either'
  | 'depth'

/** One place where a payload does not fit its model. */
export interface PayloadIssue {
  readonly kind: IssueKind
  /** A sentence for people, such as `position.latitude must be at most 90, but is 123.` */
  readonly message: string
  /** The keys and indexes that lead to the value, or to where a missing one belongs. */
  readonly path: readonly (string | number)[]
  /** The same as a JSONPath, such as `$.wheels[2].pressure`. */
  readonly jsonPath: string
  /** Such as `at most 90`. */
  readonly expected: string
  /**
   * The Property that the value belongs to. The payload as a whole has none, and an anonymous
   * Property has no URN.
   */
  readonly property?: { readonly name: string; readonly urn?: string }
}

export type PayloadResult<Payload> =
  | {
      readonly ok: true
      readonly value: Payload
      readonly issues?: undefined
      readonly truncated?: undefined
    }
  | {
      readonly ok: false
      readonly value?: undefined
      readonly issues: readonly PayloadIssue[]
      /** The payload has more issues than the 100 that are listed. */
      readonly truncated?: true
    }

/**
 * Checks one kind of payload. It is a Standard Schema, so Hono, tRPC and form libraries take it as
 * it is.
 */
export interface Validator<Payload> {
  readonly is: (value: unknown) => value is Payload
  /** The value itself, or its issues. */
  readonly validate: (value: unknown) => PayloadResult<Payload>
  /** The value itself. Throws a `PayloadError` with its issues. */
  readonly parse: (value: unknown) => Payload
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => PayloadResult<Payload>
    readonly types?: { readonly input: Payload; readonly output: Payload } | undefined
  }
}

export type LenientResult<Payload> = PayloadResult<Payload> & {
  /** The issues that leave the TypeScript type true, such as a text that breaks its pattern. */
  readonly warnings: readonly PayloadIssue[]
  /** The payload has more warnings than the 100 that are listed. */
  readonly warningsTruncated?: true
}

/** Refuses only what would make the TypeScript type of the payload untrue. */
export interface LenientValidator<Payload> extends Validator<Payload> {
  /** The value itself or its issues, and in both cases its warnings. */
  readonly validate: (value: unknown) => LenientResult<Payload>
}
