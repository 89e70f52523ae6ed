// Words that cannot name both a type and a value, and globals that generated code, or tsc's
// CommonJS form of it, relies on.
const RESERVED_WORDS = `
  any arguments as async await bigint boolean break case catch class const continue debugger default
  delete do else enum eval export exports extends false finally for function globalThis if
  implements import in infer Infinity instanceof interface intrinsic keyof let module NaN never new
  null number Object object package private Promise protected public readonly require return static
  string super switch Symbol symbol this throw true try type typeof undefined unique unknown var
  void while with yield
`
const RESERVED = new Set(RESERVED_WORDS.trim().split(/\s+/))

export const capitalised = (name: string): string =>
  name.replace(/^./u, (first) => first.toUpperCase())

/** `max-load` becomes `maxLoad`, and `class` becomes `class_`. */
export function identifierFor(name: string): string {
  const joined = name.replace(/[^\p{ID_Continue}$]+(\p{ID_Continue}?)/gu, (_, next: string) =>
    next.toUpperCase(),
  )
  const identifier = /^[\p{ID_Start}$_]/u.test(joined) ? joined : `_${joined}`
  return RESERVED.has(identifier) ? `${identifier}_` : identifier
}

/** Hands out each name once. A second `Address` becomes `Address_2`. */
export class Scope {
  /** For each name that is taken, the last number that was tried behind it. */
  readonly #taken = new Map<string, number>()

  claim(wanted: string): string {
    let name = wanted
    while (this.#taken.has(name)) {
      const count = (this.#taken.get(wanted) ?? 1) + 1
      this.#taken.set(wanted, count)
      name = `${wanted}_${count}`
    }
    this.#taken.set(name, 1)
    return name
  }
}

/** Pairs each item with a key of its own. */
export function keyed<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): [string, Item][] {
  const scope = new Scope()
  return items.map((item) => [scope.claim(nameOf(item)), item])
}
