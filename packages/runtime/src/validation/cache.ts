/** What one call of a validator has worked out, by topic and key. */
const cache = /* @__PURE__ */ new Map<unknown, Map<unknown, unknown>>()

/** Calls `compute` only once for each `key` and `topic`, until the validator returns. */
export function remember<Key, Value>(
  compute: (key: Key) => Value,
  key: Key,
  topic: unknown = compute,
): Value {
  const known = cache.get(topic) ?? new Map<unknown, unknown>()
  cache.set(topic, known)
  if (!known.has(key)) known.set(key, compute(key))
  return known.get(key) as Value
}

/** Runs a test over a whole payload. One that is cyclic or too deep for the stack fails it. */
export function passes(test: (value: unknown) => boolean, value: unknown): boolean {
  try {
    return test(value)
  } catch (error) {
    // Firefox has its own name for a stack that has run out.
    if (!/^(Range|Internal)Error/.test(String(error))) throw error
    return false
  } finally {
    if (cache.size) cache.clear()
  }
}
