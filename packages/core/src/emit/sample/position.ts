import type { Field, ObjectShape } from '../../payload/shape.ts'
import { hashOf } from './random.ts'

/** A position in a sample, with what the sampler must know about the way there. */
export interface Position {
  readonly parent?: Position
  readonly key?: string | number
  /** The nearest Property. */
  readonly field?: Field
  /** Follows from the path alone, so a value stays as it is when other Properties change. */
  readonly seed: number
  /** See `ValueRequest`. Examples are used only at 0. */
  readonly variation: number
  /** A text need not match its patterns as a whole, since too few texts do. */
  readonly allowsPartialMatch?: true
  /** A recursive field lies on the way here. */
  readonly isInRecursion?: true
  /**
   * Set from the second recursive field on, where only what is required is filled in, so that the
   * recursion ends. It lists the objects that were entered since.
   */
  readonly closing?: readonly ObjectShape[]
}

export const rootPosition = (seed: number | string): Position => ({
  seed: hashOf(String(seed)),
  variation: 0,
})

export const childPosition = (
  parent: Position,
  key: string | number,
  changes: Partial<Position> = {},
): Position => ({ ...parent, parent, key, seed: hashOf(`/${key}`, parent.seed), ...changes })

export function toJsonPointer({ parent, key }: Position): string {
  if (!parent) return ''
  const step = String(key).replaceAll('~', '~0').replaceAll('/', '~1')
  return `${toJsonPointer(parent)}/${step}`
}

/** Stands for a value that was not found. */
export class NoValue {
  readonly position: Position
  /** Ends the sentence "Nothing was found for it: ...". */
  readonly reason: string

  constructor(position: Position, reason: string) {
    this.position = position
    this.reason = reason
  }
}
