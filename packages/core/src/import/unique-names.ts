/** Gives out each name once. A name that is taken gets a number. */
export class UniqueNames {
  readonly #separator: string
  readonly #taken = new Set<string>()
  readonly #counts = new Map<string, number>()

  /** `separator` goes between a name and its number. */
  constructor(separator = '') {
    this.#separator = separator
  }

  has(name: string): boolean {
    return this.#taken.has(name)
  }

  claim(wanted: string, isReserved?: (name: string) => boolean): string {
    let name = wanted
    while (this.#taken.has(name) || isReserved?.(name)) {
      const count = (this.#counts.get(wanted) ?? 1) + 1
      this.#counts.set(wanted, count)
      name = wanted + this.#separator + count
    }
    this.#taken.add(name)
    return name
  }
}
