import {
  itemsOf,
  literalOf,
  namedAround,
  objectOf,
  objectsOf,
  locationOf,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { scalarNamed } from '../vocabulary/datatypes.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import type {
  AbstractProperty,
  ComplexType,
  DataType,
  Described,
  ModelElement,
  ModelValue,
  Property,
  PropertyUse,
  TextByLanguage,
} from './elements.ts'
import { identityOf, literalFrom, mendValuesOf } from './values.ts'
import { inheritedUsesOf, usesOf } from './uses.ts'

/**
 * Makes elements from nodes. It needs nodes that no blocking fault reaches. Where a lesser fault was reported, it leaves the
 * faulty part out.
 */
export class ModelBuilder {
  readonly #linker: Linker
  readonly #elements = new Map<Node, ModelElement>()
  readonly #unfilled: Node[] = []

  constructor(linker: Linker) {
    this.#linker = linker
  }

  /** The element of a node, with all that it refers to. */
  build(node: Node): ModelElement {
    const element = this.#element(node)
    // Elements are filled from a queue, so a long chain of references needs no stack.
    for (const each of this.#unfilled)
      fill(this.#elements.get(each)!, this.#attributes(each, this.#elements.get(each)!))
    for (const each of this.#unfilled.splice(0)) mendValuesOf(this.#elements.get(each)!)
    return element
  }

  #element<Element extends ModelElement = ModelElement>(node: Node): Element {
    let element = this.#elements.get(node)
    if (!element) {
      const kind = this.#kindOf(node)
      element = { kind } as ModelElement
      fill(element, this.#described(node, kind))
      this.#elements.set(node, element)
      this.#unfilled.push(node)
    }
    return element as Element
  }

  #kindOf(node: Node): Kind {
    // An anonymous node without a type gives an abstract Property its Characteristic.
    const kind = this.#linker.kindOf(node) ?? 'Property'
    // Without what makes it special, a Characteristic is a plain one.
    const isPlain =
      kind === 'SingleEntity'
        ? !this.#linker.follow(node, samm.dataType)
        : kind === 'StructuredValue' &&
          !(objectOf(node, sammC.deconstructionRule) && objectOf(node, sammC.elements))
    return isPlain ? 'Characteristic' : kind
  }

  #described(node: Node, kind: Kind): Described & Partial<Pick<ComplexType, 'extendedBy'>> {
    const base = node.iri === undefined ? this.#linker.follow(node, samm.extends) : undefined
    const texts = (predicate: string): TextByLanguage =>
      base ? { ...textsOf(base, predicate), ...textsOf(node, predicate) } : textsOf(node, predicate)
    return {
      urn: node.iri,
      name: nameOf(base ?? node, kind),
      preferredName: texts(samm.preferredName),
      description: texts(samm.description),
      see: objectsOf(node, samm.see).flatMap((term) => (term.kind === 'iri' ? [term.iri] : [])),
      place: node.document.path ? locationOf(node) : undefined,
      extendedBy: kind === 'Entity' || kind === 'AbstractEntity' ? [] : undefined,
    }
  }

  #attributes(node: Node, element: ModelElement): object {
    const text = (predicate: string): string | undefined => literalOf(node, predicate)?.value
    const number = (predicate: string): number | undefined =>
      [Number(text(predicate))].find(Number.isFinite)
    const constant = (predicate: string): string | undefined =>
      objectsOf(node, predicate).flatMap((term) =>
        term.kind === 'iri' ? [localNameOf(term.iri)] : [],
      )[0]
    const all = (terms: readonly Term[], ...kinds: Kind[]): ModelElement[] =>
      [...new Set(terms.map((term) => this.#linker.nodeOf(term)))].flatMap((target) =>
        target && this.#linker.is(target, ...kinds) ? [this.#element(target)] : [],
      )
    const one = (predicate: string, ...kinds: Kind[]): ModelElement | undefined => {
      const target = this.#linker.follow(node, predicate)
      return target && this.#linker.is(target, ...kinds) ? this.#element(target) : undefined
    }

    switch (element.kind) {
      case 'Aspect':
        return {
          properties: this.#uses(itemsOf(node, samm.properties)),
          operations: all(itemsOf(node, samm.operations), 'Operation'),
          events: all(itemsOf(node, samm.events), 'Event'),
        }
      case 'Property':
        return {
          characteristic: one(samm.characteristic, 'Characteristic'),
          exampleValue: this.#value(objectOf(node, samm.exampleValue)),
          extends: one(samm.extends, 'AbstractProperty'),
        }
      case 'Entity':
      case 'AbstractEntity': {
        const parent = one(samm.extends, 'Entity', 'AbstractEntity') as ComplexType | undefined
        ;(parent?.extendedBy as ModelElement[] | undefined)?.push(element)
        return { properties: this.#uses(itemsOf(node, samm.properties)), extends: parent }
      }
      case 'Operation':
        return {
          input: this.#uses(itemsOf(node, samm.input)),
          output: this.#uses(objectsOf(node, samm.output))[0],
        }
      case 'Event':
        return { parameters: this.#uses(itemsOf(node, samm.parameters)) }
      case 'Unit':
        return {
          symbol: text(samm.symbol),
          commonCode: text(samm.commonCode),
          referenceUnit: one(samm.referenceUnit, 'Unit'),
          conversionFactor: text(samm.conversionFactor),
          numericConversionFactor: number(samm.numericConversionFactor),
          quantityKinds: all(objectsOf(node, samm.quantityKind), 'QuantityKind'),
        }
      case 'Value':
        return { value: this.#value(objectOf(node, samm.value)) }
      case 'EntityInstance':
        return this.#instance(node)
      case 'Trait':
        return {
          baseCharacteristic: one(sammC.baseCharacteristic, 'Characteristic'),
          constraints: all(objectsOf(node, sammC.constraint), 'Constraint'),
        }
      case 'Either':
        return {
          left: one(sammC.left, 'Characteristic'),
          right: one(sammC.right, 'Characteristic'),
        }
      case 'Characteristic':
      case 'Code':
      case 'SingleEntity':
        return { dataType: this.#dataType(node) }
      case 'Quantifiable':
      case 'Measurement':
      case 'Duration':
        return { dataType: this.#dataType(node), unit: one(sammC.unit, 'Unit') }
      case 'Enumeration':
      case 'State':
        return { dataType: this.#dataType(node), ...this.#enumeration(node) }
      case 'Collection':
      case 'List':
      case 'Set':
      case 'SortedSet':
      case 'TimeSeries': {
        const elementCharacteristic = one(sammC.elementCharacteristic, 'Characteristic')
        return elementCharacteristic
          ? { elementCharacteristic }
          : { dataType: this.#dataType(node) }
      }
      case 'StructuredValue': {
        const elements = itemsOf(node, sammC.elements).flatMap<string | ModelElement>((term) =>
          term.kind === 'literal' ? [term.value] : all([term], 'Property'),
        )
        return {
          dataType: this.#dataType(node),
          deconstructionRule: text(sammC.deconstructionRule),
          elements,
        }
      }
      case 'RangeConstraint':
        return {
          minValue: this.#value(objectOf(node, sammC.minValue)),
          maxValue: this.#value(objectOf(node, sammC.maxValue)),
          lowerBoundDefinition: constant(sammC.lowerBoundDefinition) ?? 'AT_LEAST',
          upperBoundDefinition: constant(sammC.upperBoundDefinition) ?? 'AT_MOST',
        }
      case 'LengthConstraint':
        return { minValue: number(sammC.minValue), maxValue: number(sammC.maxValue) }
      case 'RegularExpressionConstraint':
        return { value: text(samm.value) }
      case 'EncodingConstraint':
        return { value: constant(samm.value) }
      case 'LanguageConstraint':
        return { languageCode: text(sammC.languageCode) }
      case 'LocaleConstraint':
        return { localeCode: text(sammC.localeCode) }
      case 'FixedPointConstraint':
        return { scale: number(sammC.scale), integer: number(sammC.integer) }
      case 'AbstractProperty':
      case 'QuantityKind':
      case 'Namespace':
      case 'Constraint':
        return {}
    }
  }

  #uses(terms: readonly Term[]): PropertyUse[] {
    return usesOf(terms, this.#linker).merged.map(
      ({ property, optional, notInPayload, payloadName }) => ({
        property: this.#element<Property | AbstractProperty>(property),
        optional,
        notInPayload,
        ...(payloadName !== undefined && { payloadName }),
      }),
    )
  }

  #dataType(node: Node): DataType | undefined {
    const term = objectOf(node, samm.dataType)
    const name = term?.kind === 'iri' ? scalarNamed(term.iri) : undefined
    if (name && term?.kind === 'iri') return { kind: 'Scalar', name, urn: term.iri }
    const entity = this.#linker.nodeOf(term)
    return entity && this.#element<ComplexType>(entity)
  }

  #value(term: Term | undefined): ModelValue | undefined {
    if (term?.kind === 'literal') return literalFrom(term)
    if (term?.kind === 'list')
      return { kind: 'ValueList', values: term.items.flatMap((item) => this.#value(item) ?? []) }
    const node = this.#linker.nodeOf(term)
    return node && this.#linker.is(node, 'Value', 'EntityInstance')
      ? this.#element<ModelElement & ModelValue>(node)
      : undefined
  }

  #enumeration(node: Node): object {
    const values = new Map<string | Node, ModelValue | undefined>()
    for (const term of itemsOf(node, sammC.values)) {
      const identity = identityOf(term, this.#linker)
      if (!values.has(identity)) values.set(identity, this.#value(term))
    }
    const defaultTerm = objectOf(node, sammC.defaultValue)
    return {
      values: [...values.values()].filter(Boolean),
      defaultValue: defaultTerm && values.get(identityOf(defaultTerm, this.#linker)),
    }
  }

  #instance(node: Node): object {
    const entity = objectsOf(node, rdf.type)
      .map((type) => this.#linker.nodeOf(type))
      .find((type) => this.#linker.is(type, 'Entity', 'AbstractEntity'))!
    const assertions = inheritedUsesOf(entity, this.#linker).flatMap(({ property, predicate }) => {
      const terms = objectsOf(node, predicate)
      const values = terms.flatMap((term) => this.#value(term) ?? [])
      const value = values.length > 1 ? { kind: 'ValueList', values } : values[0]
      return value && this.#linker.kindOf(property) !== 'AbstractProperty'
        ? [{ property: this.#element(property), value }]
        : []
    })
    return { entity: this.#element(entity), assertions }
  }
}

/** An attribute without a value is left out, not set to `undefined`. */
function fill(element: object, attributes: object): void {
  const [to, from] = [element, attributes] as Record<string, unknown>[]
  for (const key in from) if (from[key] !== undefined) to![key] = from[key]
}

function textsOf(node: Node, predicate: string): Record<string, string> {
  const texts: Record<string, string> = {}
  for (const { predicate: each, object } of node.statements) {
    if (
      each === predicate &&
      object.kind === 'literal' &&
      object.language &&
      object.value &&
      !Object.hasOwn(texts, object.language)
    )
      texts[object.language] = object.value
  }
  return texts
}

function nameOf(node: Node, kind: Kind): string {
  if (node.iri !== undefined)
    return kind === 'Namespace' ? (node.iri.split(':')[2] ?? node.iri) : localNameOf(node.iri)
  // Where a Characteristic is given to an abstract Property, it is named after that Property.
  const extended =
    node.parent && node.parent.node.iri === undefined
      ? objectOf(node.parent.node, samm.extends)
      : undefined
  const owner = localNameOf(
    extended?.kind === 'iri' ? extended.iri : (namedAround(node)?.iri ?? ''),
  )
  const suffix =
    node.parent?.predicate === samm.characteristic
      ? 'Characteristic'
      : kind === 'EntityInstance'
        ? 'Instance'
        : kind
  return owner.charAt(0).toUpperCase() + owner.slice(1) + suffix
}
