import type { Described } from '@samm/core/model/elements.ts'
import { MAX_LENGTH } from './metamodel.ts'
import type { AasVersion } from './options.ts'
import type { Sanitizer } from './sanitizer.ts'

/**
 * Letters, digits and `_`, from a letter on. AAS 3.1 also allows `-`, though not at the end, and
 * asks for two characters.
 */
export function toIdShort(name: string, version: AasVersion): string {
  const withoutAccents = name.normalize('NFKD').replace(/\p{M}/gu, '')
  const plain = withoutAccents.replace(/[^\w-]/gu, '_')
  const fromLetter = /^[a-zA-Z]/.test(plain) ? plain : `x${plain}`
  const short = fromLetter.slice(0, MAX_LENGTH.name)
  if (version === '3.0') return short.replaceAll('-', '_')
  return short.replace(/-$/, '_').padEnd(2, '_')
}

/** Gives out the idShorts of one collection, each once. */
export class IdShorts {
  readonly #sanitizer: Sanitizer
  readonly #version: AasVersion
  readonly #reserved: ReadonlySet<string>
  readonly #taken = new Set<string>()
  readonly #counts = new Map<string, number>()

  /** The keys of `fields` that are legal as they are never yield to a name that was changed. */
  constructor(
    { sanitizer, version }: { sanitizer: Sanitizer; version: AasVersion },
    fields: readonly { readonly key: string }[] = [],
  ) {
    this.#sanitizer = sanitizer
    this.#version = version
    this.#reserved = new Set(fields.map(({ key }) => key))
  }

  claim(name: string, owner: Described): string {
    const legal = toIdShort(name, this.#version)
    let idShort = legal
    while (!this.#isFree(idShort, name)) {
      const count = (this.#counts.get(legal) ?? 1) + 1
      this.#counts.set(legal, count)
      const suffix = `_${count}`
      idShort = legal.slice(0, MAX_LENGTH.name - suffix.length) + suffix
    }
    this.#taken.add(idShort)
    if (idShort !== name) this.#sanitizer.report('aas-name-mended', { name, idShort }, owner)
    return idShort
  }

  #isFree(idShort: string, name: string): boolean {
    if (this.#taken.has(idShort)) return false
    return idShort === name || !this.#reserved.has(idShort)
  }
}
