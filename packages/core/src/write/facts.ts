import type { Constraint } from '../model/characteristics.ts'
import type { Literal, ModelElement, PropertyUse, TextByLanguage } from '../model/elements.ts'
import {
  isCollection,
  isConstraint,
  isEnumeration,
  isQuantifiable,
  type ModelNode,
} from '../model/guards.ts'
import { scalarIri, type ScalarName } from '../vocabulary/datatypes.ts'
import { RDF, SAMM, SAMM_C } from '../vocabulary/namespaces.ts'
import type { Fact, RdfLiteral, RdfValue } from './rdf-values.ts'

/** How the elements of one document refer to each other. */
export interface Naming {
  urnOf(element: ModelElement): string | undefined
  refer(element: ModelElement): RdfValue
}

const OF_META_MODEL: ReadonlySet<string> = new Set([
  'Aspect',
  'Property',
  'AbstractProperty',
  'Entity',
  'AbstractEntity',
  'Operation',
  'Event',
  'Characteristic',
  'Constraint',
  'Unit',
  'QuantityKind',
  'Namespace',
  'Value',
])

const iri = (value: string): RdfValue => ({ kind: 'iri', iri: value })
const list = (items: readonly RdfValue[]): RdfValue => ({ kind: 'list', items })
const listIfAny = (items: readonly RdfValue[]): RdfValue | undefined =>
  items.length ? list(items) : undefined

const describeLiteral = ({ lexical, dataType, language }: Literal): RdfLiteral => ({
  kind: 'literal',
  lexical,
  datatype: scalarIri(dataType),
  language,
})

function literal(
  value: string | number | boolean | undefined,
  dataType: ScalarName = 'string',
): RdfLiteral | undefined {
  if (value === undefined) return undefined
  return describeLiteral({ kind: 'Literal', lexical: String(value), dataType })
}

const texts = (byLanguage: TextByLanguage): RdfLiteral[] =>
  Object.entries(byLanguage).map(([language, lexical]) =>
    describeLiteral({ kind: 'Literal', lexical, dataType: 'langString', language }),
  )

/** The facts for attributes of one namespace. An array stands for an attribute that is repeated. */
const factsIn = (
  namespace: string,
  attributes: Record<string, RdfValue | undefined | readonly RdfValue[]>,
): Fact[] =>
  Object.entries(attributes).flatMap(([name, objects]) =>
    [objects ?? []].flat().map((object) => ({ predicate: namespace + name, object })),
  )

/** All that there is to say about one element. */
export function factsOf(element: ModelElement, naming: Naming): Fact[] {
  const { preferredName, description, see } = element
  const type =
    element.kind === 'EntityInstance'
      ? naming.refer(element.entity)
      : iri((OF_META_MODEL.has(element.kind) ? SAMM : SAMM_C) + element.kind)
  // SAMM gives no class to the node that fills in an abstract Property.
  const untyped = element.kind === 'Property' && element.extends && !element.urn
  return [
    ...factsIn(RDF, { type: untyped ? undefined : type }),
    ...factsIn(SAMM, {
      preferredName: texts(preferredName),
      description: texts(description),
      see: see.map(iri),
    }),
    ...(isConstraint(element) ? constraintFacts(element) : ownFacts(element, naming)),
  ]
}

function describeNode(node: ModelNode | string, naming: Naming): RdfValue {
  if (typeof node === 'string') {
    return describeLiteral({ kind: 'Literal', lexical: node, dataType: 'string' })
  }
  if (node.kind === 'Literal') return describeLiteral(node)
  if (node.kind === 'Scalar') return iri(node.urn)
  return node.kind === 'ValueList'
    ? list(node.values.map((value) => describeNode(value, naming)))
    : naming.refer(node)
}

function describeUse(
  { property, optional, notInPayload, payloadName }: PropertyUse,
  naming: Naming,
): RdfValue {
  const target = naming.refer(property)
  const flag = (set: boolean): RdfLiteral | undefined =>
    set ? literal(true, 'boolean') : undefined
  const facts = factsIn(SAMM, {
    optional: flag(optional),
    notInPayload: flag(notInPayload),
    payloadName: literal(payloadName),
  })
  if (!facts.length) return target
  const fillsIn = target.kind === 'node' && property.kind === 'Property' && property.extends
  return {
    kind: 'node',
    facts: [...(fillsIn ? target.facts : factsIn(SAMM, { property: target })), ...facts],
  }
}

function ownFacts(element: Exclude<ModelElement, Constraint>, naming: Naming): Fact[] {
  const one = (node: ModelNode | undefined): RdfValue | undefined =>
    node && describeNode(node, naming)
  const all = (nodes: readonly (ModelNode | string)[]): RdfValue[] =>
    nodes.map((node) => describeNode(node, naming))
  const uses = (members: readonly PropertyUse[]): RdfValue =>
    list(members.map((use) => describeUse(use, naming)))
  const typed = factsIn(SAMM, {
    dataType: 'dataType' in element ? one(element.dataType) : undefined,
  })

  if (isQuantifiable(element)) return [...typed, ...factsIn(SAMM_C, { unit: one(element.unit) })]
  if (isEnumeration(element)) {
    const values = list(all(element.values))
    return [...typed, ...factsIn(SAMM_C, { values, defaultValue: one(element.defaultValue) })]
  }
  if (isCollection(element)) {
    const elementCharacteristic = one(element.elementCharacteristic)
    return [...typed, ...factsIn(SAMM_C, { elementCharacteristic })]
  }
  switch (element.kind) {
    case 'Aspect':
      return factsIn(SAMM, {
        properties: uses(element.properties),
        operations: list(all(element.operations)),
        events: listIfAny(all(element.events)),
      })
    case 'Property':
      return factsIn(SAMM, {
        extends: one(element.extends),
        characteristic: one(element.characteristic),
        exampleValue: one(element.exampleValue),
      })
    case 'Entity':
    case 'AbstractEntity':
      return factsIn(SAMM, { extends: one(element.extends), properties: uses(element.properties) })
    case 'Operation':
      return factsIn(SAMM, {
        input: uses(element.input),
        output: element.output && describeUse(element.output, naming),
      })
    case 'Event':
      return factsIn(SAMM, { parameters: uses(element.parameters) })
    case 'Trait':
      return factsIn(SAMM_C, {
        baseCharacteristic: one(element.baseCharacteristic),
        constraint: all(element.constraints),
      })
    case 'Either':
      return factsIn(SAMM_C, { left: one(element.left), right: one(element.right) })
    case 'StructuredValue':
      return [
        ...typed,
        ...factsIn(SAMM_C, {
          deconstructionRule: literal(element.deconstructionRule),
          elements: list(all(element.elements)),
        }),
      ]
    case 'Value':
      return factsIn(SAMM, { value: one(element.value) })
    case 'Unit':
      return factsIn(SAMM, {
        symbol: literal(element.symbol),
        commonCode: literal(element.commonCode),
        referenceUnit: one(element.referenceUnit),
        conversionFactor: literal(element.conversionFactor),
        numericConversionFactor: literal(element.numericConversionFactor, 'double'),
        quantityKind: all(element.quantityKinds),
      })
    case 'EntityInstance':
      return element.assertions.map(({ property, value }) => {
        const predicate =
          naming.urnOf(property) ?? (property.extends && naming.urnOf(property.extends))
        if (!predicate) {
          throw new TypeError(
            `The instance ${element.name} has a value for the Property ${property.name}, ` +
              'which needs a URN for that.',
          )
        }
        return { predicate, object: describeNode(value, naming) }
      })
    default:
      return typed
  }
}

function constraintFacts(constraint: Constraint): Fact[] {
  switch (constraint.kind) {
    case 'RangeConstraint': {
      const {
        minValue,
        maxValue,
        lowerBoundDefinition: lower,
        upperBoundDefinition: upper,
      } = constraint
      return factsIn(SAMM_C, {
        minValue: minValue && describeLiteral(minValue),
        maxValue: maxValue && describeLiteral(maxValue),
        lowerBoundDefinition: lower === 'AT_LEAST' ? undefined : iri(SAMM_C + lower),
        upperBoundDefinition: upper === 'AT_MOST' ? undefined : iri(SAMM_C + upper),
      })
    }
    case 'LengthConstraint':
      return factsIn(SAMM_C, {
        minValue: count(constraint.minValue, 'nonNegativeInteger'),
        maxValue: count(constraint.maxValue, 'nonNegativeInteger'),
      })
    case 'RegularExpressionConstraint':
      return factsIn(SAMM, { value: literal(constraint.value) })
    case 'EncodingConstraint':
      return factsIn(SAMM, { value: iri(SAMM + constraint.value) })
    case 'LanguageConstraint':
      return factsIn(SAMM_C, { languageCode: literal(constraint.languageCode) })
    case 'LocaleConstraint':
      return factsIn(SAMM_C, { localeCode: literal(constraint.localeCode) })
    case 'FixedPointConstraint':
      return factsIn(SAMM_C, {
        scale: count(constraint.scale, 'positiveInteger'),
        integer: count(constraint.integer, 'positiveInteger'),
      })
    case 'Constraint':
      return []
  }
}

// A large number would otherwise be spelt with an exponent.
const count = (value: number | undefined, dataType: ScalarName): RdfLiteral | undefined =>
  value === undefined ? undefined : literal(BigInt(value).toString(), dataType)
