import {
  diagnostic,
  inOrder,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '@samm/core/diagnostics/diagnostic.ts'
import type { Described, TextByLanguage } from '@samm/core/model/elements.ts'
import { wellFormedTag } from '../language.ts'
import {
  externalReference,
  unlessEmpty,
  type LangString,
  type Names,
  type Semantics,
} from './metamodel.ts'
import { legalUri } from './values.ts'

/** The most characters that AAS 3.0 allows. 3.1 allows as many or more. */
export const LONGEST = {
  name: 128,
  text: 1023,
  identifier: 2000,
  contentType: 100,
  preferredName: 255,
  shortName: 18,
} as const

// eslint-disable-next-line no-control-regex -- AASd-130 forbids these, as XML does
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu

/** Letters, digits and `_`, from a letter on. AAS 3.1 asks for two characters. */
export function legalIdShort(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W/gu, '_')
  return (/^[a-zA-Z]/.test(plain) ? plain : `x${plain}`).padEnd(2, '_').slice(0, LONGEST.name)
}

/** Fits a model's names and texts into what AAS allows, and reports each change. */
export class Mender {
  readonly #diagnostics: Diagnostic[] = []

  get diagnostics(): Diagnostic[] {
    return inOrder(this.#diagnostics)
  }

  report<Name extends RuleName>(rule: Name, data: DataOf<Name>, { place, urn }: Described): void {
    this.#diagnostics.push(diagnostic(rule, data, { ...place, ...(urn && { element: urn }) }))
  }

  text(text: string, what: string, owner: Described, longest = Infinity): string {
    const legal = text.replace(FORBIDDEN, '\uFFFD')
    if (legal !== text) this.report('aas-forbidden-character', { what, name: owner.name }, owner)
    if (legal.length <= longest) return legal
    this.report('aas-text-shortened', { what, name: owner.name, longest }, owner)
    // Validators count UTF-16 units or code points. Counting units satisfies both, as long as no pair is cut in two.
    return `${legal.slice(0, longest - 1).replace(FORBIDDEN, '')}…`
  }

  uri(text: string, what: string, owner: Described): string {
    const uri = legalUri(text)
    if (uri !== text) this.report('aas-uri-encoded', { what, name: owner.name, uri }, owner)
    return uri
  }

  texts(
    texts: TextByLanguage,
    what: string,
    owner: Described,
    longest: number,
  ): readonly LangString[] | undefined {
    const byTag = new Map<string, LangString>()
    for (const [tag, text] of Object.entries(texts)) {
      if (!text) continue
      const language = wellFormedTag(tag)
      if (language !== tag)
        this.report('aas-language-mended', { tag, language, name: owner.name }, owner)
      if (language === tag || !byTag.has(language))
        byTag.set(language, { language, text: this.text(text, `${what} (${tag})`, owner, longest) })
    }
    return unlessEmpty([...byTag.values()])
  }

  names(idShort: string | undefined, owner: Described): Names {
    return {
      idShort,
      displayName: this.texts(owner.preferredName, 'preferred name', owner, LONGEST.name),
      description: this.texts(owner.description, 'description', owner, LONGEST.text),
    }
  }

  semantics(id: string, see: readonly string[], owner: Described): Semantics {
    const references = see
      .filter(Boolean)
      .map((iri) => externalReference(this.text(iri, 'samm:see', owner, LONGEST.identifier)))
    return { semanticId: externalReference(id), supplementalSemanticIds: unlessEmpty(references) }
  }

  /** Gives out the idShorts of one collection. The `keys` that are legal as they are never yield to a mended one. */
  idShorts(keys: readonly string[]): (name: string, owner: Described) => string {
    const reserved = new Set(keys)
    const taken = new Set<string>()
    return (name, owner) => {
      const legal = legalIdShort(name)
      let idShort = legal
      for (
        let count = 2;
        taken.has(idShort) || (idShort !== name && reserved.has(idShort));
        count++
      ) {
        idShort = `${legal.slice(0, LONGEST.name - `_${count}`.length)}_${count}`
      }
      taken.add(idShort)
      if (idShort !== name) this.report('aas-name-mended', { name, idShort }, owner)
      return idShort
    }
  }
}
