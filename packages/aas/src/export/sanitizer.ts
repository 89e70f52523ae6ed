import {
  diagnostic,
  inOrder,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '@samm/core/diagnostics/diagnostic.ts'
import type { Described, TextByLanguage } from '@samm/core/model/elements.ts'
import { wellFormedTag } from '../language.ts'
import { toIrdi } from '../semantic-ids.ts'
import {
  externalReference,
  MAX_LENGTH,
  unlessEmpty,
  type LangString,
  type Names,
  type Semantics,
} from './metamodel.ts'
import { encodeUri } from './values.ts'

// eslint-disable-next-line no-control-regex -- AASd-130 forbids these, as XML does
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu

/**
 * Fits a model's texts into what AAS allows, and reports each change. For the messages, `owner` is
 * the element that a text belongs to, and `what` says which of its texts it is.
 */
export class Sanitizer {
  readonly #diagnostics: Diagnostic[] = []

  get diagnostics(): Diagnostic[] {
    return inOrder(this.#diagnostics)
  }

  report<Name extends RuleName>(rule: Name, data: DataOf<Name>, { place, urn }: Described): void {
    const where = urn ? { ...place, element: urn } : place
    this.#diagnostics.push(diagnostic(rule, data, where))
  }

  fitText(text: string, what: string, owner: Described, longest = Infinity): string {
    const { name } = owner
    const legal = text.replace(FORBIDDEN, '\uFFFD')
    if (legal !== text) this.report('aas-forbidden-character', { what, name }, owner)
    if (legal.length <= longest) return legal

    this.report('aas-text-shortened', { what, name, longest }, owner)
    // Validators count UTF-16 units or code points. Counting units satisfies both, as long as no
    // half of a pair is left.
    const start = legal.slice(0, longest - 1).replace(FORBIDDEN, '')
    return `${start}…`
  }

  fitUri(text: string, what: string, owner: Described): string {
    const uri = encodeUri(text)
    if (uri !== text) this.report('aas-uri-encoded', { what, name: owner.name, uri }, owner)
    return uri
  }

  fitTexts(
    texts: TextByLanguage,
    what: string,
    owner: Described,
    longest: number,
  ): readonly LangString[] | undefined {
    const byLanguage = new Map<string, LangString>()
    for (const [tag, given] of Object.entries(texts)) {
      if (!given) continue
      const language = wellFormedTag(tag)
      if (language !== tag) {
        this.report('aas-language-mended', { tag, language, name: owner.name }, owner)
        if (byLanguage.has(language)) continue
      }
      const text = this.fitText(given, `${what} (${tag})`, owner, longest)
      byLanguage.set(language, { language, text })
    }
    return unlessEmpty([...byLanguage.values()])
  }

  namesOf(owner: Described, idShort: string | undefined): Names {
    return {
      idShort,
      displayName: this.fitTexts(owner.preferredName, 'preferred name', owner, MAX_LENGTH.name),
      description: this.fitTexts(owner.description, 'description', owner, MAX_LENGTH.text),
    }
  }

  semanticsOf(owner: Described, id: string): Semantics {
    const ids = new Set(owner.see.filter(Boolean).map((iri) => toIrdi(iri) ?? iri))
    const references = [...ids]
      .map((each) => this.fitText(each, 'samm:see', owner, MAX_LENGTH.identifier))
      .map(externalReference)
    return { semanticId: externalReference(id), supplementalSemanticIds: unlessEmpty(references) }
  }
}
