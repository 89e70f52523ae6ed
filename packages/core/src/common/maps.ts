/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** The value of a key that an earlier step has put in. A miss is a bug of ours. */
export function getOrThrow<Key, Value>(
  map: Pick<Store<Key, Value>, 'get'>,
  key: NoInfer<Key>,
): Value {
  const value = map.get(key)
  if (value === undefined) throw new Error('A map lacks a key that it must have.')
  return value
}

/** The value of a key, which is created and kept on first use. It may be `undefined`. */
export function getOrCreate<Key, Value>(
  map: Store<Key, Value>,
  key: NoInfer<Key>,
  create: () => NoInfer<Value>,
): Value {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) return known as Value
  const value = create()
  map.set(key, value)
  return value
}

/** Adds a value to the list of a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  getOrCreate(lists, key, () => []).push(value)
}
