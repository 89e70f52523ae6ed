/** The mark of a template for a running number, as in `Marking__00__` and `Marking{00}`. */
export const COUNTER = /__\d+__$|\{\d+\}$/

const removeCounter = (idShort: string): string => idShort.replace(COUNTER, '') || idShort

const keepDigits = (idShort: string): string =>
  idShort.replace(COUNTER, (counter) => counter.replace(/\D/g, ''))

/**
 * A function that gives the payload key for each of a template's sibling idShorts. A counter is no
 * part of it, but its digits stay where nothing else tells two siblings apart.
 */
export function createKeyFinder(idShorts: ReadonlySet<string>): (idShort: string) => string {
  const counts = new Map<string, number>()
  for (const key of [...idShorts].map(removeCounter)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return (idShort) => {
    const key = removeCounter(idShort)
    return counts.get(key) === 1 ? key : keepDigits(idShort)
  }
}
