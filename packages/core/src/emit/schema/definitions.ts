import type { Described } from '../../model/elements.ts'
import type { ExactSchema } from './dialect.ts'

/**
 * The named schemas of one document. Names follow ESMF: the element's own, and after a clash that
 * name with 0, 1 and so on.
 */
export class Definitions {
  readonly #prefix: string
  readonly #taken: Set<string>
  readonly #nextSuffix = new Map<string, number>()
  readonly #names = new Map<Described, string>()
  readonly #schemas = new Map<string, ExactSchema>()

  constructor(prefix: string, reservedNames: Iterable<string>) {
    this.#prefix = prefix
    this.#taken = new Set(reservedNames)
  }

  /**
   * A reference to the element's definition, which is made on first use. The name comes first, so
   * `define` may lead back here.
   */
  refer(element: Described, define: () => ExactSchema): ExactSchema {
    let name = this.#names.get(element)
    if (name === undefined) {
      name = this.claim(element.name)
      this.#names.set(element, name)
      this.#schemas.set(name, define())
    }
    return { $ref: this.#prefix + name }
  }

  /** Takes a free name. It holds only what OpenAPI allows, so a reference needs no escapes. */
  claim(wanted: string): string {
    const stem = wanted.replace(/[^\w.-]/g, '_')
    let name = stem
    let suffix = this.#nextSuffix.get(stem) ?? 0
    while (this.#taken.has(name)) name = `${stem}${suffix++}`
    this.#nextSuffix.set(stem, suffix)
    this.#taken.add(name)
    return name
  }

  all(): Record<string, ExactSchema> {
    return Object.fromEntries(this.#schemas)
  }
}
