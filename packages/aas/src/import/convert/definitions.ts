import type { Described, ModelElement } from '@samm/core/model/elements.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { quoted, type Findings } from '../findings.ts'
import type { Referable } from '../submodel.ts'

/** The names, descriptions and `see` of an element. */
export type Documentation = Pick<Described, 'preferredName' | 'description' | 'see'>

export const UNDOCUMENTED: Documentation = { preferredName: {}, description: {}, see: [] }

export const isDocumented = ({ preferredName, description, see }: Documentation): boolean =>
  see.length + Object.keys(preferredName).length + Object.keys(description).length > 0

type Draft<Element> = Element extends unknown
  ? Omit<Element, 'name' | 'urn' | keyof Documentation> & Partial<Documentation>
  : never

const IRDI = /^\d{4}[-/][^#\s]*#[^\s]+$/

/** A semantic id as an IRI, without the marks that editors put around it. SAMM spells an IRDI as `urn:irdi:`, and an IRI can have only one `#`. */
function iriOf(given: string): string | undefined {
  const id = given.replace(/^(\[(IRI|IRDI)\] *)?<?|>$/g, '')
  const absolute = IRDI.test(id) ? `urn:irdi:${id}` : /^www\./i.test(id) ? `https://${id}` : id
  if (!/^[a-z][a-z0-9+.-]*:[^\s#]/i.test(absolute)) return undefined
  const [address, ...fragments] = absolute
    .replace(/[\p{C}\s"<>[\\\]^`{|}]|%(?![0-9a-f]{2})/giu, encodeURIComponent)
    .split('#')
  return fragments.length ? `${address}#${fragments.join('%23')}` : address
}

/** The named elements of one model. Equal drafts give one element, and different ones get different names. */
export class Definitions {
  readonly #prefix: string
  readonly #findings: Findings
  readonly #taken: Set<string>
  readonly #counts = new Map<string, number>()
  readonly #bySignature = new Map<string, ModelElement>()

  constructor(aspect: ModelUrn, findings: Findings) {
    this.#prefix = aspect.prefix
    this.#findings = findings
    this.#taken = new Set([aspect.name])
  }

  /** The name in a URN of this model's namespace. A submodel that was made from an Aspect has these. */
  nameIn(id: string | undefined): string | undefined {
    const name = id?.startsWith(this.#prefix) ? id.slice(this.#prefix.length) : ''
    return /^[a-zA-Z][a-zA-Z0-9]{0,99}$/.test(name) ? name : undefined
  }

  see(ids: readonly string[], at: string): string[] {
    // The ids of this namespace are those of the elements themselves.
    const iris = ids
      .filter((id) => !id.startsWith(this.#prefix))
      .flatMap((id) => {
        const iri = iriOf(id)
        if (!iri) this.#findings.lost(`The semantic id ${quoted(id)}, which is no IRI or IRDI,`, at)
        return iri ?? []
      })
    return [...new Set(iris)]
  }

  documentationOf({ preferredName, description, semanticIds, at }: Referable): Documentation {
    return { preferredName, description, see: this.see(semanticIds, at) }
  }

  claim(wanted: string): { name: string; urn: string } {
    let name = wanted
    while (this.#taken.has(name)) {
      this.#counts.set(wanted, (this.#counts.get(wanted) ?? 1) + 1)
      name = wanted + this.#counts.get(wanted)
    }
    this.#taken.add(name)
    return { name, urn: this.#prefix + name }
  }

  /** Drafts with different `key`s stay apart, even where they are equal. */
  define<Element extends ModelElement>(wanted: string, draft: Draft<Element>, key = ''): Element {
    const signature = signatureOf(wanted, draft, key)
    if (!this.#bySignature.has(signature))
      this.#bySignature.set(signature, {
        ...UNDOCUMENTED,
        ...draft,
        ...this.claim(wanted),
      } as ModelElement)
    return this.#bySignature.get(signature) as Element
  }

  /** Completes an element that had to exist before its parts, since they refer to it. */
  complete<Element extends ModelElement>(
    element: Element,
    wanted: string,
    draft: Draft<Element>,
  ): Element {
    this.#bySignature.set(signatureOf(wanted, draft, ''), Object.assign(element, draft))
    return element
  }
}

/** A named part counts by its URN, which also ends each cycle. */
const signatureOf = (...parts: readonly unknown[]): string =>
  JSON.stringify(parts, (_key, value: { urn?: unknown } | undefined) => value?.urn ?? value)
