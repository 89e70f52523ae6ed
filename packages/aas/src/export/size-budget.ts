import { AAS_LIMITS } from '../limits.ts'

const INDENT = 2

/** Ends an export as soon as it is too large, however much larger it would become. */
export class TooLargeError extends Error {}

/**
 * Adds up the size that an environment has as indented JSON, while it is being built. A template
 * repeats an Entity wherever it is used, so a small model can give more than any memory holds.
 */
export class SizeBudget {
  readonly #linesOfParts = new WeakMap<object, number>()
  #size = 0

  /** Counts a finished part. Of the parts inside it, only their deeper indentation is new. */
  add<Part extends object>(part: Part): Part {
    this.#linesOfParts.set(part, this.#measure(part, 0))
    if (this.#size > AAS_LIMITS.exportSize) throw new TooLargeError()
    return part
  }

  /** Adds the value's characters to the size, and gives the number of line breaks in it. */
  #measure(value: unknown, depth: number): number {
    if (typeof value !== 'object' || value === null) {
      this.#size += String(value).length + '""'.length
      return 0
    }
    const counted = this.#linesOfParts.get(value)
    if (counted !== undefined) {
      this.#size += counted * depth * INDENT
      return counted
    }

    const isList = Array.isArray(value)
    let lines = 1
    this.#size += '{}'.length + depth * INDENT
    for (const [key, member] of Object.entries(value)) {
      if (member === undefined) continue
      this.#size += (depth + 1) * INDENT + ',\n'.length
      if (!isList) this.#size += key.length + '"": '.length
      lines += 1 + this.#measure(member, depth + 1)
    }
    return lines
  }
}
