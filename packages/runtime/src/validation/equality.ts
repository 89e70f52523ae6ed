export const isComposite = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Whether two JSON values are equal. With `nullable`, a key with `null` counts as absent. */
export function isEqual(a: unknown, b: unknown, nullable?: boolean): boolean {
  if (!isComposite(a) || !isComposite(b)) return nullable ? (a ?? null) === (b ?? null) : a === b
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((member, index) => isEqual(member, b[index], nullable))
  if (Array.isArray(a) || Array.isArray(b)) return false
  for (const key in a) {
    if (!isEqual(a[key], Object.hasOwn(b, key) ? b[key] : undefined, nullable)) return false
  }
  for (const key in b) {
    if (!Object.hasOwn(a, key) && !isEqual(b[key], undefined, nullable)) return false
  }
  return true
}

/** Whether a value is an array of exactly these members, which have no repeats, in any order. */
export function hasMembers(value: unknown, members: readonly unknown[]): boolean {
  if (!Array.isArray(value) || value.length !== members.length) return false
  return members.every((member) => value.some((other) => isEqual(member, other)))
}
