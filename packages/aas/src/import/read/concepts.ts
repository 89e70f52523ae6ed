import type { TextByLanguage } from '@samm/core/model/elements.ts'
import type { Findings } from '../findings.ts'
import type { Concept } from '../submodel.ts'
import { keysOf, recordOf, recordsOf, stringOf, wordOf, type Raw } from './raw.ts'
import { descriptionsOf, namesOf } from './texts.ts'

/** AAS demands an English name and definition, so writers repeat the idShort where they have none. That says nothing. */
const withoutFiller = (texts: TextByLanguage, idShort: string): TextByLanguage =>
  Object.fromEntries(
    Object.entries(texts).filter(([language, text]) => language !== 'en' || text !== idShort),
  )

/** The IEC 61360 data that a concept description or an element embeds. */
const specificationOf = (raw: Raw): Raw | undefined =>
  recordsOf(raw.embeddedDataSpecifications).flatMap(({ dataSpecificationContent }) =>
    recordsOf(dataSpecificationContent),
  )[0]

/** The concept descriptions of an environment. Each is read when an element first refers to it. */
export class Concepts {
  readonly #raw = new Map<string, Raw>()
  readonly #read = new Map<Raw, Concept>()
  readonly #findings: Findings

  constructor(conceptDescriptions: readonly Raw[], findings: Findings) {
    this.#findings = findings
    for (const raw of conceptDescriptions.toReversed()) this.#raw.set(wordOf(raw.id), raw)
  }

  withId(id: string, at: string): Concept | undefined {
    const raw = this.#raw.get(id)
    if (raw && !this.#read.has(raw)) this.#read.set(raw, this.#conceptOf(raw, at))
    return raw && this.#read.get(raw)
  }

  /** That of the element's semantic id, or else the data that it embeds itself. */
  of(element: Raw, at: string): Concept | undefined {
    const described = keysOf(element.semanticId)
      .map((id) => this.withId(id, at))
      .find(Boolean)
    return described ?? (specificationOf(element) && this.#conceptOf(element, at))
  }

  #conceptOf(raw: Raw, at: string): Concept {
    const findings = this.#findings
    const idShort = wordOf(raw.idShort)
    const { preferredName, shortName, definition, unit, unitId, valueList } =
      specificationOf(raw) ?? {}
    const fillers = [idShort, wordOf(recordsOf(shortName)[0]?.text)]
    const [names, definitions] = [
      namesOf(preferredName, at, findings),
      descriptionsOf(definition, at, findings),
    ]
    return {
      preferredName: {
        ...namesOf(raw.displayName, at, findings),
        ...withoutFiller(names, idShort),
      },
      description: {
        ...descriptionsOf(raw.description, at, findings),
        ...fillers.reduce(withoutFiller, definitions),
      },
      unit: wordOf(unit) || undefined,
      unitIds: keysOf(unitId),
      values: recordsOf(recordOf(valueList).valueReferencePairs ?? valueList).map(
        ({ value, valueId }) => ({ value: stringOf(value), ids: keysOf(valueId) }),
      ),
    }
  }
}
