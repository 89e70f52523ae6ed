import type { MetaDescribed } from './elements.ts'

/** The type of one element in a generated module. `Own` holds what the model says about it. */
export type Exact<Own, Language extends string> = MetaDescribed<Language> & Readonly<Own>

/**
 * The type of an optional key such as `constructor` also allows the method that objects inherit.
 * This drops it again.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- `constructor` has just this type
export type Data<Value> = Value extends Function ? never : Value

/** What a generated Property has because it is the `Key` of a `Payload`. */
export interface PropertyOf<Payload, Key extends keyof Payload> {
  /** The key in the JSON: the model's `payloadName`, or else `name`. */
  readonly payloadName: Key
  /** As it would stand in a payload. */
  readonly exampleValue?: unknown
  readonly get: (payload: Payload) => Data<Payload[Key]>
}

/** Ties a meta class to its payload type. The member exists in types only. */
export interface Describes<Payload> {
  readonly '~payload'?: Payload
}

/** The payload type of a meta class: `PayloadOf<typeof Movement>` is `Movement`. */
export type PayloadOf<Owner> = '~payload' extends keyof Owner
  ? Exclude<Owner['~payload'], undefined>
  : unknown
