import type { Element } from '../submodel.ts'

export type NonEmpty<T> = readonly [T, ...T[]]

/** The elements that give one Property: several where each member of a list has its own. */
export type Occurrences = NonEmpty<Element>

export const isNonEmpty = <T>(list: readonly T[]): list is NonEmpty<T> => list.length > 0

/** The groups, in the order of their first members. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): NonEmpty<T>[] {
  const groups = new Map<string, [T, ...T[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}
