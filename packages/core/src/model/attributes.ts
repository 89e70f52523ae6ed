import { getOrCreate } from '../common/maps.ts'
import { itemsOf, objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import type { Kind } from '../resolve/linker.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import type { ModelElement, ModelValue } from './elements.ts'
import { entityOf, groupByPredicate } from './nodes.ts'
import type { NodeReader } from './reader.ts'
import { inheritedUsesOf } from './uses.ts'
import { identityOf } from './values.ts'

/** The attributes that an element has by its class. */
export function readAttributes(kind: Kind, read: NodeReader): object {
  switch (kind) {
    case 'Aspect':
      return {
        properties: read.listedUses(samm.properties),
        operations: read.listedElements(samm.operations, 'Operation'),
        events: read.listedElements(samm.events, 'Event'),
      }
    case 'Property':
      return {
        characteristic: read.element(samm.characteristic, 'Characteristic'),
        exampleValue: read.value(samm.exampleValue),
        extends: read.element(samm.extends, 'AbstractProperty'),
      }
    case 'Entity':
    case 'AbstractEntity': {
      // The parent is asked for first, and so is completed before the Properties.
      const parent = read.element(samm.extends, 'Entity', 'AbstractEntity')
      return { properties: read.listedUses(samm.properties), extends: parent }
    }
    case 'Operation':
      return {
        input: read.listedUses(samm.input),
        output: read.usesAmong(objectsOf(read.node, samm.output))[0],
      }
    case 'Event':
      return { parameters: read.listedUses(samm.parameters) }
    case 'Unit':
      return {
        symbol: read.text(samm.symbol),
        commonCode: read.text(samm.commonCode),
        referenceUnit: read.element(samm.referenceUnit, 'Unit'),
        conversionFactor: read.text(samm.conversionFactor),
        numericConversionFactor: read.number(samm.numericConversionFactor),
        quantityKinds: read.elements(samm.quantityKind, 'QuantityKind'),
      }
    case 'Value':
      return { value: read.value(samm.value) }
    case 'EntityInstance':
      return readInstance(read)
    case 'Trait':
      return {
        baseCharacteristic: read.element(sammC.baseCharacteristic, 'Characteristic'),
        constraints: read.elements(sammC.constraint, 'Constraint'),
      }
    case 'Either':
      return {
        left: read.element(sammC.left, 'Characteristic'),
        right: read.element(sammC.right, 'Characteristic'),
      }
    case 'Characteristic':
    case 'Code':
    case 'SingleEntity':
      return { dataType: read.dataType() }
    case 'Quantifiable':
    case 'Measurement':
    case 'Duration':
      return { dataType: read.dataType(), unit: read.element(sammC.unit, 'Unit') }
    case 'Enumeration':
    case 'State':
      return readEnumeration(read)
    case 'Collection':
    case 'List':
    case 'Set':
    case 'SortedSet':
    case 'TimeSeries': {
      const elementCharacteristic = read.element(sammC.elementCharacteristic, 'Characteristic')
      return elementCharacteristic ? { elementCharacteristic } : { dataType: read.dataType() }
    }
    case 'StructuredValue':
      return readStructuredValue(read)
    case 'RangeConstraint':
      return {
        minValue: read.value(sammC.minValue),
        maxValue: read.value(sammC.maxValue),
        lowerBoundDefinition: read.constant(sammC.lowerBoundDefinition) ?? 'AT_LEAST',
        upperBoundDefinition: read.constant(sammC.upperBoundDefinition) ?? 'AT_MOST',
      }
    case 'LengthConstraint':
      return { minValue: read.number(sammC.minValue), maxValue: read.number(sammC.maxValue) }
    case 'RegularExpressionConstraint':
      return { value: read.text(samm.value) }
    case 'EncodingConstraint':
      return { value: read.constant(samm.value) }
    case 'LanguageConstraint':
      return { languageCode: read.text(sammC.languageCode) }
    case 'LocaleConstraint':
      return { localeCode: read.text(sammC.localeCode) }
    case 'FixedPointConstraint':
      return { scale: read.number(sammC.scale), integer: read.number(sammC.integer) }
    case 'AbstractProperty':
    case 'QuantityKind':
    case 'Namespace':
    case 'Constraint':
      return {}
  }
}

function readStructuredValue(read: NodeReader): object {
  const elements = itemsOf(read.node, sammC.elements).flatMap<string | ModelElement>((term) =>
    term.kind === 'literal' ? [term.value] : read.elementsAmong([term], 'Property'),
  )
  const deconstructionRule = read.text(sammC.deconstructionRule)
  return { dataType: read.dataType(), deconstructionRule, elements }
}

/** A value that is listed twice counts once. The default is the very object that is listed. */
function readEnumeration(read: NodeReader): object {
  const { node, linker } = read
  const dataType = read.dataType()
  const values = new Map<string | Node, ModelValue | undefined>()
  for (const term of itemsOf(node, sammC.values)) {
    getOrCreate(values, identityOf(term, linker), () => read.valueFrom(term))
  }
  const defaultTerm = objectOf(node, sammC.defaultValue)
  return {
    dataType,
    values: [...values.values()].filter((value) => value !== undefined),
    defaultValue: defaultTerm && values.get(identityOf(defaultTerm, linker)),
  }
}

function readInstance(read: NodeReader): object {
  const { node, linker } = read
  const entity = entityOf(node, linker)
  if (!entity) return {}
  const terms = groupByPredicate(node)
  const assertions = []
  for (const { property, predicate } of inheritedUsesOf(entity, linker)) {
    const values = read.valuesFrom(terms.get(predicate) ?? [])
    if (!values.length || linker.kindOf(property) === 'AbstractProperty') continue
    const value = values.length > 1 ? { kind: 'ValueList', values } : values[0]
    assertions.push({ property: read.elementOf(property), value })
  }
  return { entity: read.elementOf(entity), assertions }
}
