import type {
  Characteristic,
  Collection,
  Constraint,
  Either,
  Enumeration,
  Quantifiable,
  Trait,
} from './characteristics.ts'
import type {
  Aspect,
  ComplexType,
  EntityInstance,
  Event,
  ModelElement,
  ModelValue,
  Operation,
  Property,
  Scalar,
  Unit,
} from './elements.ts'

/** Anything in a model that has a `kind`. */
export type ModelNode = ModelElement | ModelValue | Scalar

/**
 * The type of the nodes of one kind. Unlike `Extract`, it also finds the types that several kinds
 * share.
 */
export type OfKind<
  Kind extends ModelNode['kind'],
  Node extends ModelNode = ModelNode,
> = Node extends unknown ? (Kind extends Node['kind'] ? Node : never) : never

export const isKind = <Kind extends ModelNode['kind']>(
  node: ModelNode,
  ...kinds: readonly Kind[]
): node is OfKind<Kind> => (kinds as readonly string[]).includes(node.kind)

export const isAspect = (node: ModelNode): node is Aspect => node.kind === 'Aspect'
export const isProperty = (node: ModelNode): node is Property => node.kind === 'Property'
export const isOperation = (node: ModelNode): node is Operation => node.kind === 'Operation'
export const isEvent = (node: ModelNode): node is Event => node.kind === 'Event'
export const isUnit = (node: ModelNode): node is Unit => node.kind === 'Unit'
export const isScalar = (node: ModelNode): node is Scalar => node.kind === 'Scalar'
export const isEntityInstance = (node: ModelNode): node is EntityInstance =>
  node.kind === 'EntityInstance'
export const isComplexType = (node: ModelNode): node is ComplexType =>
  isKind(node, 'Entity', 'AbstractEntity')
export const isTrait = (node: ModelNode): node is Trait => node.kind === 'Trait'
export const isEither = (node: ModelNode): node is Either => node.kind === 'Either'
export const isEnumeration = (node: ModelNode): node is Enumeration =>
  isKind(node, 'Enumeration', 'State')
export const isQuantifiable = (node: ModelNode): node is Quantifiable =>
  isKind(node, 'Quantifiable', 'Measurement', 'Duration')
export const isCollection = (node: ModelNode): node is Collection =>
  isKind(node, 'Collection', 'List', 'Set', 'SortedSet', 'TimeSeries')
export const isConstraint = (node: ModelNode): node is Constraint =>
  node.kind.endsWith('Constraint')

export const isCharacteristic = (node: ModelNode): node is Characteristic =>
  isKind(node, 'Characteristic', 'Code', 'Trait', 'Either', 'SingleEntity', 'StructuredValue') ||
  isEnumeration(node) ||
  isQuantifiable(node) ||
  isCollection(node)

/**
 * Whether a node is an element, with a name and descriptions, and not a bare data type or value.
 */
export const isElement = (node: ModelNode): node is ModelElement =>
  !isKind(node, 'Scalar', 'Literal', 'ValueList')
