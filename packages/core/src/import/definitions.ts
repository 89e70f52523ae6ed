import type { Described, ModelElement } from '../model/elements.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { UniqueNames } from './unique-names.ts'

/** The names, descriptions and `see` of an element. */
export type Documentation = Pick<Described, 'preferredName' | 'description' | 'see'>

export const UNDOCUMENTED: Documentation = { preferredName: {}, description: {}, see: [] }

export const isDocumented = ({ preferredName, description, see }: Documentation): boolean =>
  [preferredName, description, see].some((part) => Object.keys(part).length > 0)

/** An element before it has its name. */
export type Draft<Element> = Element extends unknown
  ? Omit<Element, 'name' | 'urn' | keyof Documentation> & Partial<Documentation>
  : never

/** A named part counts by its URN, which also ends each cycle. */
const signatureOf = (...parts: readonly unknown[]): string =>
  JSON.stringify(parts, (_key, value: { urn?: unknown } | undefined) => value?.urn ?? value)

/** A name, or several of which the first free one is taken. */
export type WantedName = string | readonly string[]

/** The named elements of one model. Equal drafts give one element, and others get other names. */
export class Definitions {
  protected readonly prefix: string
  readonly #names = new UniqueNames()
  readonly #bySignature = new Map<string, ModelElement>()

  /** The name of `root` is taken from the start. */
  constructor(root: ModelUrn) {
    this.prefix = root.prefix
    this.#names.claim(root.name)
  }

  claim(wanted: WantedName): { name: string; urn: string } {
    const candidates = [wanted].flat()
    const free = candidates.find((candidate) => !this.#names.has(candidate))
    const name = this.#names.claim(free ?? candidates.at(-1) ?? '')
    return { name, urn: this.prefix + name }
  }

  /** Drafts with different `key`s stay apart, even where they are equal. */
  define<Element extends ModelElement>(
    wanted: WantedName,
    draft: Draft<Element>,
    key = '',
  ): Element {
    const signature = signatureOf([wanted].flat()[0], draft, key)
    const known = this.#bySignature.get(signature)
    if (known) return known as Element
    const element = { ...UNDOCUMENTED, ...draft, ...this.claim(wanted) } as ModelElement
    this.#bySignature.set(signature, element)
    return element as Element
  }

  /** Completes an element that had to exist before its parts, since they refer to it. */
  complete<Element extends ModelElement>(
    element: Element,
    wanted: string,
    draft: Draft<Element>,
  ): Element {
    Object.assign(element, draft)
    this.#bySignature.set(signatureOf(wanted, draft, ''), element)
    return element
  }
}
