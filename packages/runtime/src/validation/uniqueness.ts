import { remember } from './cache.ts'
import { isComposite, isEqual } from './equality.ts'
import { quote, type Fault } from './faults.ts'

/** Up to this length, comparing all pairs is faster than giving each member an identity. */
const MOST_FOR_PAIRS = 8

/** Makes the check that a Set has no repeats. With `nullable`, `null` counts as absent. */
export function uniqueness(nullable: boolean): (members: unknown[]) => Fault | undefined {
  let count = 0
  const createIdentity = (): [number] => [count++]

  // An object is described by the identities of its parts, and only once. So Sets inside Sets
  // cost no more than their size.
  function identifyComposite(value: Record<string, unknown>): [number] {
    const keys = Object.keys(value).filter((key) => !isEqual(value[key], undefined, nullable))
    let description = Array.isArray(value) ? `[${value.length}` : '{'
    for (const key of keys.sort()) {
      const part = identify(value[key])
      description += quote(key) + (isComposite(part) ? '#' : ':') + quote(part)
    }
    return remember(createIdentity, description)
  }

  /** Equal values give the very same identity. */
  const identify = (value: unknown): unknown =>
    isComposite(value) ? remember(identifyComposite, value) : value

  return (members) => {
    const indexes = members.length > MOST_FOR_PAIRS ? new Map<unknown, number>() : undefined
    for (let index = 0; index < members.length; index++) {
      const member = members[index]
      let first = 0
      if (indexes) {
        const identity = identify(member)
        first = indexes.get(identity) ?? index
        indexes.set(identity, index)
      } else {
        while (first < index && !isEqual(members[first], member, nullable)) first++
      }
      if (first < index) return describeRepeat(first, index)
    }
    return undefined
  }
}

const describeRepeat = (first: number, second: number): Fault => [
  'unique',
  'an array without repeats',
  (_value, subject) => `${subject}[${second}] repeats ${subject}[${first}]`,
]
