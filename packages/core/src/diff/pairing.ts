interface Pairing<T> {
  /** Each new one in its order, with its predecessor if it has one. */
  readonly pairs: readonly { readonly before?: T; readonly after: T }[]
  readonly removed: readonly T[]
}

/** Whether one thing seems to be the successor of another. */
export type Sign<T> = (before: T, after: T) => boolean

/** Finds the predecessor of each new thing: the one with its key, or else the only one left that a sign points to. */
export function pair<T>(
  before: readonly T[],
  after: readonly T[],
  keyOf: (thing: T) => string,
  signs: readonly Sign<T>[] = [],
): Pairing<T> {
  const [left, predecessors] = [new Set(before), new Map<T, T>()]
  const join = (old: T | undefined, now: T): void => {
    if (old !== undefined && left.delete(old)) predecessors.set(now, old)
  }
  const byKey = new Map<string, T[]>()
  for (const old of before) byKey.set(keyOf(old), [...(byKey.get(keyOf(old)) ?? []), old])
  for (const now of after) join(byKey.get(keyOf(now))?.shift(), now)
  for (const sign of signs) {
    const open = after.filter((now) => !predecessors.has(now))
    for (const now of open) {
      const [old, ...others] = [...left].filter((each) => sign(each, now))
      if (
        old !== undefined &&
        !others.length &&
        open.filter((rival) => sign(old, rival)).length === 1
      )
        join(old, now)
    }
  }
  return {
    pairs: after.map((now) => ({ before: predecessors.get(now), after: now })),
    removed: [...left],
  }
}
