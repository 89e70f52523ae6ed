import { append } from '../common/maps.ts'

interface Pairing<T> {
  /** Each new item in its order, with its predecessor if it has one. */
  readonly pairs: readonly { readonly before?: T; readonly after: T }[]
  readonly removed: readonly T[]
}

/** One reason to take a new item for the successor of an old one: the two share a clue. */
export interface Matcher<T> {
  readonly cluesOfOld: (item: T) => readonly string[]
  readonly cluesOfNew: (item: T) => readonly string[]
}

/** A matcher that reads old and new items alike. */
export const matchBy = <T>(cluesOf: (item: T) => readonly string[]): Matcher<T> => ({
  cluesOfOld: cluesOf,
  cluesOfNew: cluesOf,
})

/**
 * Finds the predecessor of each new item: the one with its key, or else the only one left that a
 * matcher points to.
 */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  keyOf: (item: T) => string,
  matchers: readonly Matcher<T>[] = [],
): Pairing<T> {
  const unpaired = new Set(before)
  const predecessors = new Map<T, T>()
  const join = (old: T, now: T): void => {
    if (unpaired.delete(old)) predecessors.set(now, old)
  }

  const oldByKey = indexByClue(before, (old) => [keyOf(old)])
  for (const now of after) {
    const old = oldByKey.get(keyOf(now))?.shift()
    if (old !== undefined) join(old, now)
  }

  for (const { cluesOfOld, cluesOfNew } of matchers) {
    const open = after.filter((now) => !predecessors.has(now))
    if (!open.length || !unpaired.size) break
    const oldByClue = indexByClue(unpaired, cluesOfOld)
    const newByClue = indexByClue(open, cluesOfNew)
    for (const now of open) {
      const old = findOnlyMatch(cluesOfNew(now), oldByClue)
      if (old !== undefined && findOnlyMatch(cluesOfOld(old), newByClue) === now) join(old, now)
    }
  }

  return {
    pairs: after.map((now) => ({ before: predecessors.get(now), after: now })),
    removed: [...unpaired],
  }
}

function indexByClue<T>(
  items: Iterable<T>,
  cluesOf: (item: T) => readonly string[],
): Map<string, T[]> {
  const index = new Map<string, T[]>()
  for (const item of items) {
    for (const clue of new Set(cluesOf(item))) append(index, clue, item)
  }
  return index
}

/** The item that has one of the clues. Nothing, where there is none or more than one. */
function findOnlyMatch<T>(clues: readonly string[], index: Map<string, T[]>): T | undefined {
  const matches = new Set(clues.flatMap((clue) => index.get(clue)?.slice(0, 2) ?? []))
  const [match] = matches
  return matches.size === 1 ? match : undefined
}
