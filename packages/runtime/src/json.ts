export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null

/** Reads own keys only: a payload may have a key such as `constructor`, or lack it. */
export const memberAt = <Value>(
  holder: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined => (Object.hasOwn(holder, key) ? holder[key] : undefined)

export const childOf = (value: unknown, key: string): unknown =>
  isObject(value) ? memberAt(value, key) : undefined

export const isPresent = (value: unknown): boolean => value !== undefined && value !== null

export function isSameJson(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys({ ...a, ...b }).every((key) => isSameJson(memberAt(a, key), memberAt(b, key)))
  )
}
