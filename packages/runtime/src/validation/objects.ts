export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The value of a key, but not what every object inherits under a key such as `constructor`. */
export const readKey = (object: Record<string, unknown>, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key]
