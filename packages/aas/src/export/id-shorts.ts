import type { Described } from '@samm/core/model/elements.ts'
import { MAX_LENGTH } from './metamodel.ts'
import type { Sanitizer } from './sanitizer.ts'

/** Letters, digits and `_`, from a letter on. AAS 3.1 asks for two characters. */
export function toIdShort(name: string): string {
  const withoutAccents = name.normalize('NFKD').replace(/\p{M}/gu, '')
  const plain = withoutAccents.replace(/\W/gu, '_')
  const fromLetter = /^[a-zA-Z]/.test(plain) ? plain : `x${plain}`
  return fromLetter.padEnd(2, '_').slice(0, MAX_LENGTH.name)
}

/** Gives out the idShorts of one collection, each once. */
export class IdShorts {
  readonly #sanitizer: Sanitizer
  readonly #reserved: ReadonlySet<string>
  readonly #taken = new Set<string>()

  /** The keys of `fields` that are legal as they are never yield to a name that was changed. */
  constructor(sanitizer: Sanitizer, fields: readonly { readonly key: string }[] = []) {
    this.#sanitizer = sanitizer
    this.#reserved = new Set(fields.map(({ key }) => key))
  }

  claim(name: string, owner: Described): string {
    const legal = toIdShort(name)
    let idShort = legal
    for (let count = 2; !this.#isFree(idShort, name); count++) {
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
