import type { Described, ModelElement } from '@samm/core/model/elements.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { toIri } from '../../semantic-ids.ts'
import { quote, type Findings } from '../findings.ts'
import type { Referable } from '../submodel.ts'
import { UniqueNames } from '../unique-names.ts'

/** The names, descriptions and `see` of an element. */
export type Documentation = Pick<Described, 'preferredName' | 'description' | 'see'>

export const UNDOCUMENTED: Documentation = { preferredName: {}, description: {}, see: [] }

export const isDocumented = ({ preferredName, description, see }: Documentation): boolean =>
  [preferredName, description, see].some((part) => Object.keys(part).length > 0)

/** An element before it has its name. */
type Draft<Element> = Element extends unknown
  ? Omit<Element, 'name' | 'urn' | keyof Documentation> & Partial<Documentation>
  : never

/** A named part counts by its URN, which also ends each cycle. */
const signatureOf = (...parts: readonly unknown[]): string =>
  JSON.stringify(parts, (_key, value: { urn?: unknown } | undefined) => value?.urn ?? value)

/** The named elements of one model. Equal drafts give one element, and others get other names. */
export class Definitions {
  readonly #prefix: string
  readonly #findings: Findings
  readonly #names = new UniqueNames()
  readonly #bySignature = new Map<string, ModelElement>()

  constructor(aspect: ModelUrn, findings: Findings) {
    this.#prefix = aspect.prefix
    this.#findings = findings
    this.#names.claim(aspect.name)
  }

  /** The name in a URN of this model's namespace. A submodel made from an Aspect has these. */
  nameIn(id: string | undefined): string | undefined {
    const name = id?.startsWith(this.#prefix) ? id.slice(this.#prefix.length) : ''
    return /^[a-zA-Z][a-zA-Z0-9]{0,99}$/.test(name) ? name : undefined
  }

  toSee(semanticIds: readonly string[], at: string): string[] {
    const iris = new Set<string>()
    for (const id of semanticIds) {
      // The ids of this namespace are those of the elements themselves.
      if (id.startsWith(this.#prefix)) continue
      const iri = toIri(id)
      if (iri) iris.add(iri)
      else this.#findings.addLoss(`The semantic id ${quote(id)}, which is no IRI or IRDI,`, at)
    }
    return [...iris]
  }

  documentationOf({ preferredName, description, semanticIds, at }: Referable): Documentation {
    return { preferredName, description, see: this.toSee(semanticIds, at) }
  }

  claim(wanted: string): { name: string; urn: string } {
    const name = this.#names.claim(wanted)
    return { name, urn: this.#prefix + name }
  }

  /** Drafts with different `key`s stay apart, even where they are equal. */
  define<Element extends ModelElement>(wanted: string, draft: Draft<Element>, key = ''): Element {
    const signature = signatureOf(wanted, draft, key)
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
