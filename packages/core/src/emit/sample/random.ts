/** The 32-bit FNV-1a hash of `text`, carried on from an earlier hash. */
export function hashOf(text: string, earlier = 0x811c9dc5): number {
  let hash = earlier
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash >>> 0
}

/** Numbers that follow from a seed alone, on every platform. */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = seed
  }

  /** At least 0 and below 1: a counter, mixed by the last step of MurmurHash3. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1))
  }

  /** One of `choices`, which must not be empty. */
  pick<T>(choices: ArrayLike<T>): T {
    const choice = choices[this.between(0, choices.length - 1)]
    if (choice === undefined) throw new RangeError('There is nothing to pick from.')
    return choice
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => this.pick(alphabet)).join('')
  }

  /** All of `choices`, from a random one on. */
  rotate<T>(choices: readonly T[]): T[] {
    const start = this.between(0, choices.length - 1)
    return [...choices.slice(start), ...choices.slice(0, start)]
  }
}
