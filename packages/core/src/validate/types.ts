import { objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { builtInNode } from '../resolve/built-in-nodes.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { readUrn } from '../urn/urn.ts'
import { CLASSES, classOf, isSubclass, type SammClass } from '../vocabulary/classes.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import { findSammType, isMeantAsElement } from './node-roles.ts'
import { checkVersionOf, isDangling, reportUnresolved } from './references.ts'
import type { Scope } from './scope.ts'

/**
 * Checks a node's type and name. Returns its kind, if its attributes can be checked against that.
 */
export function checkType(scope: Scope): Kind | undefined {
  const { node, linker, kind } = scope
  if (!kind) {
    if (isMeantAsElement(node, linker)) reportUntyped(scope)
    return undefined
  }
  const types = objectsOf(node, rdf.type)
  for (const type of types) {
    if (type.kind === 'iri') checkVersionOf(scope, type)
  }
  const conflicting = findConflictingType(types, kind, linker)
  if (conflicting) {
    const subject = node.iri ? scope.short(node.iri) : scope.subject
    const shownTypes = types.map((type) => scope.show(type))
    scope.report('several-types', { subject, types: shownTypes }, conflicting)
    return undefined
  }
  if (node.iri !== undefined) {
    checkUrn(scope, node.iri)
  } else if (kind !== 'EntityInstance' && classOf(kind).named) {
    scope.report('anonymous-element', { type: scope.short(classOf(kind).iri) })
  }
  return kind
}

/** An element may name the superclasses of its class too. An instance has one Entity. */
function findConflictingType(types: readonly Term[], kind: Kind, linker: Linker): Term | undefined {
  if (types.length < 2) return undefined
  return types.find((type, index) => {
    const other = linker.kindGivenBy(type)
    if (other === undefined) return false
    if (kind === 'EntityInstance') return other !== kind || index > 0
    return other === 'EntityInstance' || !isSubclass(kind, other)
  })
}

function whyInvalidUrn(iri: string, isNamespace: boolean): string | undefined {
  const urn = readUrn(iri)
  if (typeof urn === 'string') return urn
  if (!isNamespace) return urn.name ? undefined : 'it has no name after the "#"'
  return urn.name || !iri.endsWith('#') ? 'that of a Namespace ends with "#"' : undefined
}

function checkUrn(scope: Scope, iri: string): void {
  const reason = whyInvalidUrn(iri, scope.kind === 'Namespace')
  if (reason) return scope.report('invalid-urn', { urn: iri, reason })
  if (!isBuiltIn(iri)) return
  const replaces = builtInNode(iri) !== undefined
  scope.report('reserved-namespace', { subject: scope.subject, replaces })
}

/**
 * The first class that has all the node's attributes. A Namespace has only those that every class
 * has.
 */
function guessClass(node: Node): SammClass | undefined {
  const hasAllAttributes = ({ attributes }: SammClass): boolean =>
    node.statements.every(({ predicate }) =>
      attributes.some(({ iri, max }) => iri === predicate && max > 0),
    )
  const guess = [...CLASSES.values()].find(hasAllAttributes)
  return guess?.name === 'Namespace' ? undefined : guess
}

function reportUntyped(scope: Scope): void {
  const { node, linker, subject } = scope
  const type = findSammType(node)
  const target = linker.nodeOf(type)
  if (type && !target && isDangling(type.iri)) return reportUnresolved(scope, type, rdf.type, true)
  if (type && target && linker.kindOf(target)) {
    return scope.report('instance-of-instance', { subject, type: scope.show(type) }, type)
  }
  // An instance of an Entity that has lost its own type would only repeat that fault.
  if (target && !objectOf(target, rdf.type) && isMeantAsElement(target, linker)) return
  const guess = guessClass(node)
  scope.report('missing-type', { subject, likely: guess && scope.short(guess.iri) }, type)
}
