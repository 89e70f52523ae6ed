import { UniqueNames } from '@samm/core/import/unique-names.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { isAnyNumber } from '@samm/core/payload/exact-number.ts'
import { AAS_LIMITS } from '../../limits.ts'
import { quote, type Findings } from '../findings.ts'
import type {
  Concept,
  Element,
  ElementKind,
  ElementValue,
  Origin,
  Referable,
  Submodel,
} from '../submodel.ts'
import { readExtensions, readQualifiers } from './annotations.ts'
import type { Concepts } from './concepts.ts'
import { throwTooDeep } from './errors.ts'
import { createKeyFinder } from './keys.ts'
import { hasValueType, kindNamed, readKind, readValueType } from './kinds.ts'
import { isAbsent, keysOf, listOf, recordsOf, stringOf, trimmedOf, type Raw } from './raw.ts'
import { isAspectExtension, submodelNameOf } from './submodels.ts'
import { appendNotes, readDescriptions, readLangStrings, readNames } from './texts.ts'
import { hasValue } from './values.ts'

/** The attributes that an Aspect Model has no place for, besides `category` and `valueId`. */
const LOST_ATTRIBUTES: { readonly [Kind in ElementKind]?: readonly string[] } = {
  File: ['value', 'contentType'],
  Blob: ['value', 'contentType'],
  RelationshipElement: ['first', 'second'],
  AnnotatedRelationshipElement: ['first', 'second'],
  Entity: ['entityType', 'globalAssetId', 'specificAssetIds'],
  BasicEventElement: [
    'direction',
    'state',
    'messageTopic',
    'messageBroker',
    'lastUpdate',
    'minInterval',
    'maxInterval',
  ],
}

/** A SAMM Event is always sent and never switched off, so the model keeps these values. */
const IMPLIED_VALUES: Readonly<Record<string, string>> = { direction: 'output', state: 'on' }

/** The elements in lists of operation variables. Some tools leave out the variable around one. */
function variablesOf(...lists: readonly unknown[]): unknown[] {
  const variables = lists.flatMap(recordsOf)
  return variables.flatMap((each) => ('idShort' in each ? each : listOf(each.value)))
}

/** One end of a Range, as a Property with the Range's type, unit and limits. It may be open. */
const boundOf = (range: Element, idShort: string, value: unknown): Element => ({
  ...range,
  kind: 'Property',
  idShort,
  key: idShort,
  preferredName: {},
  description: {},
  semanticIds: [],
  qualifiers: { ...range.qualifiers, cardinality: ['ZeroToOne'], eitherOr: undefined },
  extensions: {},
  values: trimmedOf(value) ? [{ text: stringOf(value) }] : [],
})

/** Reads submodels as they are published, and notes each fault that it corrects. */
export class SubmodelReader {
  readonly #origin: Origin
  readonly #concepts: Concepts
  readonly #findings: Findings

  constructor(origin: Origin, concepts: Concepts, findings: Findings) {
    this.#origin = origin
    this.#concepts = concepts
    this.#findings = findings
  }

  read(raw: Raw): Submodel {
    const at = submodelNameOf(raw)
    if (!trimmedOf(raw.idShort)) {
      this.#findings.addGuess('The submodel has no idShort, and is named after its id', at)
    }
    const extensions = recordsOf(raw.extensions).filter((each) => !isAspectExtension(each))
    this.#noteLosses({ ...raw, extensions }, ['category', 'qualifiers', 'extensions'], at)
    return {
      ...this.#readReferable(raw, at, at, this.#concepts.findFor(raw, at)),
      origin: this.#origin,
      id: trimmedOf(raw.id),
      children: this.#readNamed(listOf(raw.submodelElements), at, 1),
      textsOf: (id, where) => this.#concepts.findById(id, where),
    }
  }

  #noteLosses(raw: Raw, attributes: readonly string[], at: string): void {
    for (const attribute of attributes) {
      const value = raw[attribute]
      if (isAbsent(value) || value === IMPLIED_VALUES[attribute]) continue
      this.#findings.addLoss(`The attribute "${attribute}"`, at)
    }
  }

  /** The element's own name wins over that of its concept. Its description is often just a note. */
  #readReferable(raw: Raw, idShort: string, at: string, concept: Concept | undefined): Referable {
    const names = readNames(raw.displayName, at, this.#findings)
    const descriptions = readDescriptions(raw.description, at, this.#findings)
    return {
      at,
      idShort,
      preferredName: { ...concept?.preferredName, ...names },
      description: appendNotes(concept?.description ?? {}, descriptions),
      semanticIds: [raw.semanticId, ...listOf(raw.supplementalSemanticIds)].flatMap(keysOf),
    }
  }

  #keepRecords(values: readonly unknown[], at: string): Raw[] {
    const records = values.filter(isRecord)
    if (records.length < values.length) {
      this.#findings.addLoss('A value in the place of a submodel element', at)
    }
    return records
  }

  /** Elements that are told apart by their idShorts. */
  #readNamed(values: readonly unknown[], parent: string, depth: number): Element[] {
    const records = this.#keepRecords(values, parent)
    const allGiven = new Set(records.map(({ idShort }) => trimmedOf(idShort)))
    const idShorts = new UniqueNames('_')
    const elements = records.map((raw) => {
      const given = trimmedOf(raw.idShort)
      const wanted = given || trimmedOf(recordsOf(raw.displayName)[0]?.text) || 'element'
      const idShort = idShorts.claim(wanted, (name) => name !== given && allGiven.has(name))
      const at = `${parent}/${idShort}`
      if (!given) {
        this.#findings.addInvalid('An element has no idShort, and is given one', at)
      } else if (idShort !== given) {
        this.#findings.addInvalid(`The idShort ${quote(given)} is used twice, and is numbered`, at)
      }
      return this.#readElement(raw, idShort, at, depth)
    })
    return this.#assignKeys(elements)
  }

  #assignKeys(siblings: Element[]): Element[] {
    // In the ValueOnly form, the key is the idShort as it stands.
    if (this.#origin === 'data') return siblings
    const findKey = createKeyFinder(new Set(siblings.map(({ idShort }) => idShort)))
    const keys = new UniqueNames('_')
    return siblings.map((element) => {
      const { idShort, extensions } = element
      const usual = this.#origin === 'export' ? idShort : findKey(idShort)
      return { ...element, key: keys.claim(extensions.payloadName || usual) }
    })
  }

  /** What a list says of all its members holds for each. */
  #readMembers(list: Raw, at: string, depth: number): Element[] {
    const kind = kindNamed(trimmedOf(list.typeValueListElement))
    const members = this.#keepRecords(listOf(list.value), at)
    const isPlaceholder = !members.length
    if (isPlaceholder) members.push(this.#createPlaceholder(list, kind, at))
    return members.map((member, index) => {
      const {
        modelType = kind,
        valueType = list.valueTypeListElement,
        semanticId = list.semanticIdListElement,
      } = member
      const complete = { ...member, modelType, valueType, semanticId }
      const idShort = trimmedOf(member.idShort)
      return { ...this.#readElement(complete, idShort, `${at}[${index}]`, depth), isPlaceholder }
    })
  }

  /** Stands for the members of an empty list. */
  #createPlaceholder(list: Raw, kind: ElementKind | undefined, at: string): Raw {
    const isTyped = kind && (!hasValueType(kind) || !isAbsent(list.valueTypeListElement))
    if (isTyped) return {}
    this.#findings.addGuess(
      'An empty list does not say what it holds, and becomes a list of strings',
      at,
    )
    return { modelType: kind ?? 'Property', valueType: 'xs:string' }
  }

  #readChildren(raw: Raw, kind: ElementKind, at: string, depth: number): Element[] {
    switch (kind) {
      case 'SubmodelElementList':
        return this.#readMembers(raw, at, depth)
      case 'SubmodelElementCollection':
        return this.#readNamed(listOf(raw.value), at, depth)
      case 'Entity':
        return this.#readNamed(listOf(raw.statements), at, depth)
      case 'AnnotatedRelationshipElement':
        return this.#readNamed(listOf(raw.annotations), at, depth)
      case 'Operation':
        return this.#readNamed(variablesOf(raw.inputVariables, raw.inoutputVariables), at, depth)
      default:
        return []
    }
  }

  #readOutputs(raw: Raw, kind: ElementKind, at: string, depth: number): Element[] {
    if (kind !== 'Operation') return []
    return this.#readNamed(variablesOf(raw.outputVariables, raw.inoutputVariables), at, depth)
  }

  #readValues({ value }: Raw, kind: ElementKind, at: string): ElementValue[] {
    if (kind === 'MultiLanguageProperty') return readLangStrings(value, at, this.#findings)
    if (kind === 'ReferenceElement') return keysOf(value).map((text) => ({ text }))
    if (kind !== 'Property' || isAbsent(value)) return []
    if (typeof value !== 'object' || isAnyNumber(value)) return [{ text: stringOf(value) }]
    this.#findings.addLoss('The value of a Property that is no text', at)
    return []
  }

  #readElement(raw: Raw, idShort: string, at: string, depth: number): Element {
    if (depth > AAS_LIMITS.depth) throwTooDeep()
    const findings = this.#findings
    const kind = readKind(raw, at, findings)
    const concept = this.#concepts.findFor(raw, at)
    this.#noteLosses(raw, ['category', 'valueId', ...(LOST_ATTRIBUTES[kind] ?? [])], at)
    const element: Element = {
      ...this.#readReferable(raw, idShort, at, concept),
      kind,
      key: idShort,
      hasValue: hasValue(raw),
      concept,
      qualifiers: readQualifiers(raw, at, findings),
      extensions: readExtensions(raw, at, findings),
      valueType: hasValueType(kind) ? readValueType(raw.valueType, at, findings) : 'string',
      values: this.#readValues(raw, kind, at),
      children: this.#readChildren(raw, kind, at, depth + 1),
      outputs: this.#readOutputs(raw, kind, at, depth + 1),
      ordered: !/^(false|0)$/i.test(trimmedOf(raw.orderRelevant)),
      observed: keysOf(raw.observed),
    }
    if (kind !== 'Range') return element
    const bounds = [boundOf(element, 'min', raw.min), boundOf(element, 'max', raw.max)]
    return { ...element, children: bounds }
  }
}
