import { getOrCreate } from '../common/maps.ts'
import { isSet, itemsOf, literalOf, objectOf, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { samm } from '../vocabulary/terms.ts'
import { isEntityNode } from './nodes.ts'

/** A member of a list of Properties, before it becomes a `PropertyUse`. */
export interface UseNode {
  readonly term: Term
  /** A Property, an abstract one, or the anonymous node that extends an abstract one. */
  readonly property: Node
  /** The anonymous node with `samm:optional` and the like. */
  readonly marks?: Node
  /** The attribute under which an Entity instance gives its value. */
  readonly predicate: string
  readonly key: string
  readonly payloadName?: string
  readonly optional: boolean
  readonly notInPayload: boolean
}

/** The Property that a member of a list names. */
function findNamedProperty(term: Term, isExtension: boolean, linker: Linker): Node | undefined {
  const target =
    term.kind === 'blank'
      ? linker.follow(term.node, isExtension ? samm.extends : samm.property)
      : linker.nodeOf(term)
  if (linker.is(target, 'AbstractProperty')) return target
  return !isExtension && linker.is(target, 'Property') ? target : undefined
}

/** Nothing, for a member that leads to no Property. */
export function useOf(term: Term, linker: Linker): UseNode | undefined {
  const marks = term.kind === 'blank' ? term.node : undefined
  const isExtension = marks !== undefined && !objectOf(marks, samm.property)
  const named = findNamedProperty(term, isExtension, linker)
  if (named?.iri === undefined) return undefined
  // SAMM has these marks only in the list. ESMF also reads them from the Property, and payloads
  // follow ESMF.
  const holders = [marks, named, linker.follow(named, samm.extends)]
  const holderOf = (mark: string): Node =>
    holders.find((node) => node && objectOf(node, mark)) ?? named
  const payloadName = literalOf(holderOf(samm.payloadName), samm.payloadName)?.value
  return {
    term,
    property: isExtension ? marks : named,
    marks,
    predicate: named.iri,
    key: payloadName ?? localNameOf(named.iri),
    payloadName,
    optional: isSet(holderOf(samm.optional), samm.optional),
    notInPayload: isSet(holderOf(samm.notInPayload), samm.notInPayload),
  }
}

/**
 * The uses in a list. One Property that stands twice under one key counts once, and is required if
 * either says so.
 */
export function usesOf(
  terms: readonly Term[],
  linker: Linker,
): { merged: UseNode[]; repeated: UseNode[] } {
  const merged = new Map<string, UseNode>()
  const repeated: UseNode[] = []
  for (const use of terms.flatMap((term) => useOf(term, linker) ?? [])) {
    const identity = `${use.property.iri ?? use.property.start} ${use.key}`
    const earlier = merged.get(identity)
    if (earlier) repeated.push(use)
    const isStricter = earlier?.optional && !use.optional
    if (!earlier || isStricter) merged.set(identity, use)
  }
  return { merged: [...merged.values()], repeated }
}

/** An Entity and those that it extends, itself first. A cycle ends the line. */
export function lineageOf(entity: Node, linker: Linker): Node[] {
  const line = new Set([entity])
  for (const each of line) {
    const parent = linker.follow(each, samm.extends)
    if (parent && isEntityNode(parent, linker)) line.add(parent)
  }
  return [...line]
}

/** Every instance and every child of an Entity asks for its uses. */
const inheritedUses = new WeakMap<Linker, Map<Node, readonly UseNode[]>>()

/** An Entity's uses, inherited ones first. */
export function inheritedUsesOf(entity: Node, linker: Linker): readonly UseNode[] {
  const known = getOrCreate(inheritedUses, linker, () => new Map())
  return getOrCreate(known, entity, () => {
    const oldestFirst = lineageOf(entity, linker).reverse()
    const terms = oldestFirst.flatMap((each) => itemsOf(each, samm.properties))
    return usesOf(terms, linker).merged
  })
}
