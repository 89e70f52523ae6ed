import type { TextByLanguage } from '@samm/core/model/elements.ts'
import type { Findings } from '../findings.ts'
import type { Concept } from '../submodel.ts'
import { keysOf, recordOf, recordsOf, stringOf, trimmedOf, type Raw } from './raw.ts'
import { appendNotes, readDescriptions, readNames } from './texts.ts'

/** AAS demands an English name and definition, so writers repeat a name where they have none. */
function withoutPlaceholder(texts: TextByLanguage, ...names: readonly string[]): TextByLanguage {
  const { en, ...others } = texts
  return en !== undefined && names.includes(en) ? others : texts
}

/** The IEC 61360 data that a concept description or an element embeds. */
function specificationOf(raw: Raw): Raw | undefined {
  const specifications = recordsOf(raw.embeddedDataSpecifications)
  return specifications.flatMap((each) => recordsOf(each.dataSpecificationContent))[0]
}

function readValueList(valueList: unknown): Concept['values'] {
  const pairs = recordsOf(recordOf(valueList).valueReferencePairs ?? valueList)
  return pairs.map(({ value, valueId }) => ({ value: stringOf(value), ids: keysOf(valueId) }))
}

/** The concept descriptions of an environment. Each is read when an element first refers to it. */
export class Concepts {
  readonly #rawById = new Map<string, Raw>()
  readonly #byId = new Map<string, Concept>()
  readonly #findings: Findings

  constructor(conceptDescriptions: readonly Raw[], findings: Findings) {
    this.#findings = findings
    // Of two with one id, the first wins.
    for (const raw of conceptDescriptions.toReversed()) this.#rawById.set(trimmedOf(raw.id), raw)
  }

  findById(id: string, at: string): Concept | undefined {
    const raw = this.#rawById.get(id)
    if (raw && !this.#byId.has(id)) this.#byId.set(id, this.#read(raw, at))
    return this.#byId.get(id)
  }

  /** That of the element's semantic id, or else the data that it embeds itself. */
  findFor(element: Raw, at: string): Concept | undefined {
    const described = keysOf(element.semanticId)
      .map((id) => this.findById(id, at))
      .find(Boolean)
    if (described) return described
    return specificationOf(element) && this.#read(element, at)
  }

  #read(raw: Raw, at: string): Concept {
    const findings = this.#findings
    const specification = specificationOf(raw) ?? {}
    const idShort = trimmedOf(raw.idShort)
    const shortName = trimmedOf(recordsOf(specification.shortName)[0]?.text)
    const names = readNames(specification.preferredName, at, findings)
    const definitions = readDescriptions(specification.definition, at, findings)
    return {
      preferredName: {
        ...readNames(raw.displayName, at, findings),
        ...withoutPlaceholder(names, idShort),
      },
      description: appendNotes(
        withoutPlaceholder(definitions, idShort, shortName),
        readDescriptions(raw.description, at, findings),
      ),
      unit: trimmedOf(specification.unit) || undefined,
      unitIds: keysOf(specification.unitId),
      values: readValueList(specification.valueList),
    }
  }
}
