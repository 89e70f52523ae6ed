import type { Field, ObjectShape } from '../../payload/shape.ts'
import { hashOf } from './random.ts'

/** A place in a sample. */
export interface Spot {
  readonly parent?: Spot
  readonly key?: string | number
  /** The nearest Property. */
  readonly field?: Field
  /** Follows from the path alone, so a value stays as it is when other Properties change. */
  readonly seed: number
  /** See `Wish`. Examples are used only at 0. */
  readonly variation: number
  /** A recursive field lies on the way here. */
  readonly recursed?: true
  /** Set from the second recursive field on, where only what is required is filled in: the objects entered since. */
  readonly closing?: readonly ObjectShape[]
}

export const startSpot = (seed: number | string): Spot => ({
  seed: hashOf(String(seed)),
  variation: 0,
})

export const spotIn = (parent: Spot, key: string | number, changes: Partial<Spot> = {}): Spot => ({
  ...parent,
  parent,
  key,
  seed: hashOf(`/${key}`, parent.seed),
  ...changes,
})

export const pointerOf = ({ parent, key }: Spot): string =>
  parent ? `${pointerOf(parent)}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}` : ''

/** Stands for a value that was not found. */
export class Gap {
  readonly spot: Spot
  /** Ends the sentence "Nothing was found for it: ...". */
  readonly reason: string

  constructor(spot: Spot, reason: string) {
    this.spot = spot
    this.reason = reason
  }
}
