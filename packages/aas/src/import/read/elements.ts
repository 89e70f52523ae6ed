import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { quoted, type Findings } from '../findings.ts'
import type { Concept, Element, ElementKind, Referable, Submodel } from '../submodel.ts'
import { extensionsOf, qualifiersOf } from './annotations.ts'
import type { Concepts } from './concepts.ts'
import { kindNamed, kindOf, valueTypeOf } from './kinds.ts'
import { isAbsent, keysOf, listOf, recordsOf, stringOf, wordOf, type Raw } from './raw.ts'
import { AAS_LIMITS, refuseDepth } from './refusal.ts'
import { descriptionsOf, langStringsOf, namesOf } from './texts.ts'

/** The attributes that an Aspect Model has no place for, besides `category` and `valueId`. */
const LOST_ATTRIBUTES: { readonly [Kind in ElementKind]?: readonly string[] } = {
  File: ['value', 'contentType'],
  Blob: ['value', 'contentType'],
  ReferenceElement: ['value'],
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

const variablesOf = (variables: unknown): unknown[] =>
  recordsOf(variables).flatMap((variable) =>
    'idShort' in variable ? variable : listOf(variable.value),
  )

/** For a submodel without an idShort, the last word of its id will do. */
export const submodelNameOf = (raw: Raw): string =>
  wordOf(raw.idShort) ||
  wordOf(raw.id)
    .match(/\p{L}[\p{L}\p{N}_-]*/gu)
    ?.at(-1) ||
  'Submodel'

/** Reads submodels as they are published, and notes each fault that it mends. */
export class SubmodelReader {
  readonly #concepts: Concepts
  readonly #findings: Findings

  constructor(concepts: Concepts, findings: Findings) {
    this.#concepts = concepts
    this.#findings = findings
  }

  read(raw: Raw): Submodel {
    const at = submodelNameOf(raw)
    if (!wordOf(raw.idShort))
      this.#findings.guessed('The submodel has no idShort, and is named after its id', at)
    for (const attribute of ['category', 'qualifiers', 'extensions']) {
      if (!isAbsent(raw[attribute])) this.#findings.lost(`The attribute "${attribute}"`, at)
    }
    return {
      ...this.#referable(raw, at, at, this.#concepts.of(raw, at)),
      id: wordOf(raw.id),
      children: this.#named(listOf(raw.submodelElements), at, 1),
      textsOf: (id, where) => this.#concepts.withId(id, where),
    }
  }

  /** For each language, the element's own text comes before that of its concept. */
  #referable(raw: Raw, idShort: string, at: string, concept: Concept | undefined): Referable {
    return {
      at,
      idShort,
      preferredName: { ...concept?.preferredName, ...namesOf(raw.displayName, at, this.#findings) },
      description: {
        ...concept?.description,
        ...descriptionsOf(raw.description, at, this.#findings),
      },
      semanticIds: [raw.semanticId, ...listOf(raw.supplementalSemanticIds)].flatMap(keysOf),
    }
  }

  #records(values: readonly unknown[], at: string): Raw[] {
    if (!values.every(isRecord))
      this.#findings.lost('A value in the place of a submodel element', at)
    return values.filter(isRecord)
  }

  /** Elements that are told apart by their idShorts. */
  #named(values: readonly unknown[], parent: string, depth: number): Element[] {
    const records = this.#records(values, parent)
    const reserved = new Set(records.map(({ idShort }) => wordOf(idShort)))
    const taken = new Set<string>()
    const counts = new Map<string, number>()
    return records.map((raw) => {
      const given = wordOf(raw.idShort)
      const stem = given || wordOf(recordsOf(raw.displayName)[0]?.text) || 'element'
      let idShort = stem
      while (taken.has(idShort) || (idShort !== given && reserved.has(idShort))) {
        counts.set(stem, (counts.get(stem) ?? 1) + 1)
        idShort = `${stem}_${counts.get(stem)}`
      }
      taken.add(idShort)
      const at = `${parent}/${idShort}`
      if (!given) this.#findings.broken('An element has no idShort, and is given one', at)
      else if (idShort !== given)
        this.#findings.broken(`The idShort ${quoted(given)} is used twice, and is numbered`, at)
      return this.#element(raw, idShort, at, depth)
    })
  }

  /** What a list says of all its members holds for each. It describes the members of an empty list too. */
  #members(list: Raw, at: string, depth: number): Element[] {
    const kind = kindNamed(wordOf(list.typeValueListElement))
    const members = this.#records(listOf(list.value), at)
    const untyped =
      !members.length &&
      (!kind || ((kind === 'Property' || kind === 'Range') && isAbsent(list.valueTypeListElement)))
    if (untyped)
      this.#findings.guessed(
        'An empty list does not say what it holds, and becomes a list of strings',
        at,
      )
    return (
      members.length
        ? members
        : [{ modelType: kind ?? 'Property', valueType: untyped ? 'xs:string' : undefined }]
    ).map((member: Raw, index) => {
      const {
        modelType = kind,
        valueType = list.valueTypeListElement,
        semanticId = list.semanticIdListElement,
      } = member
      return this.#element(
        { ...member, modelType, valueType, semanticId },
        wordOf(member.idShort),
        `${at}[${index}]`,
        depth,
      )
    })
  }

  #children(raw: Raw, kind: ElementKind, at: string, depth: number): Element[] {
    switch (kind) {
      case 'SubmodelElementList':
        return this.#members(raw, at, depth)
      case 'SubmodelElementCollection':
        return this.#named(listOf(raw.value), at, depth)
      case 'Entity':
        return this.#named(listOf(raw.statements), at, depth)
      case 'AnnotatedRelationshipElement':
        return this.#named(listOf(raw.annotations), at, depth)
      case 'Operation':
        return this.#named(
          [...variablesOf(raw.inputVariables), ...variablesOf(raw.inoutputVariables)],
          at,
          depth,
        )
      default:
        return []
    }
  }

  #values(raw: Raw, kind: ElementKind, at: string): Element['values'] {
    if (kind === 'MultiLanguageProperty') return langStringsOf(raw.value, at, this.#findings)
    if (kind !== 'Property' || isAbsent(raw.value)) return []
    if (typeof raw.value === 'object')
      this.#findings.lost('The value of a Property that is no text', at)
    return typeof raw.value === 'object' ? [] : [{ text: stringOf(raw.value) }]
  }

  #element(raw: Raw, idShort: string, at: string, depth: number): Element {
    if (depth > AAS_LIMITS.depth) refuseDepth()
    const findings = this.#findings
    const kind = kindOf(raw, at, findings)
    const concept = this.#concepts.of(raw, at)
    for (const attribute of ['category', 'valueId', ...(LOST_ATTRIBUTES[kind] ?? [])]) {
      if (!isAbsent(raw[attribute])) findings.lost(`The attribute "${attribute}"`, at)
    }
    const element: Element = {
      ...this.#referable(raw, idShort, at, concept),
      kind,
      concept,
      qualifiers: qualifiersOf(raw, at, findings),
      extensions: extensionsOf(raw, at, findings),
      valueType:
        kind === 'Property' || kind === 'Range'
          ? valueTypeOf(raw.valueType, at, findings)
          : 'string',
      values: this.#values(raw, kind, at),
      children: this.#children(raw, kind, at, depth + 1),
      outputs:
        kind === 'Operation'
          ? this.#named(
              [...variablesOf(raw.outputVariables), ...variablesOf(raw.inoutputVariables)],
              at,
              depth + 1,
            )
          : [],
      ordered:
        wordOf(raw.orderRelevant).toLowerCase() !== 'false' && wordOf(raw.orderRelevant) !== '0',
      observed: keysOf(raw.observed),
    }
    return kind === 'Range'
      ? {
          ...element,
          children: [boundOf(element, 'min', raw.min), boundOf(element, 'max', raw.max)],
        }
      : element
  }
}

/** One end of a Range, as a Property with the Range's type, unit and limits. An end may be open. */
const boundOf = (range: Element, idShort: string, value: unknown): Element => ({
  ...range,
  kind: 'Property',
  idShort,
  preferredName: {},
  description: {},
  semanticIds: [],
  qualifiers: { ...range.qualifiers, cardinality: ['ZeroToOne'], eitherOr: undefined },
  extensions: {},
  values: wordOf(value) ? [{ text: stringOf(value) }] : [],
})
