/** Remembers the texts that were worked out lately, in bounded memory. */
export class RecentResults {
  readonly #limit: number
  #newer = new Map<string, string>()
  #older = new Map<string, string>()
  #size = 0

  /** When `limit` characters have been added, the older half is forgotten. */
  constructor(limit: number) {
    this.#limit = limit
  }

  of(key: string, workOut: () => string): string {
    const known = this.#newer.get(key)
    if (known !== undefined) return known
    const result = this.#older.get(key) ?? workOut()
    if (this.#size > this.#limit) {
      this.#older = this.#newer
      this.#newer = new Map()
      this.#size = 0
    }
    this.#newer.set(key, result)
    this.#size += key.length + result.length
    return result
  }
}
