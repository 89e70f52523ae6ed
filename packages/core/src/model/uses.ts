import { isSet, itemsOf, literalOf, objectOf, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { samm } from '../vocabulary/terms.ts'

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

/** Nothing, for a member that leads to no Property. */
export function useOf(term: Term, linker: Linker): UseNode | undefined {
  const marks = term.kind === 'blank' ? term.node : undefined
  const isExtension = marks && !objectOf(marks, samm.property)
  const named = marks
    ? linker.follow(marks, isExtension ? samm.extends : samm.property)
    : linker.nodeOf(term)
  if (
    named?.iri === undefined ||
    !linker.is(named, 'AbstractProperty', ...(isExtension ? [] : ['Property' as const]))
  )
    return undefined
  // SAMM has these marks only in the list. ESMF also reads them from the Property, and payloads follow ESMF.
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

/** The uses in a list. One Property that stands twice under one key counts once, and is required if either says so. */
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
    if (!earlier || (earlier.optional && !use.optional)) merged.set(identity, use)
  }
  return { merged: [...merged.values()], repeated }
}

/** An Entity and those that it extends, itself first. A cycle ends the line. */
export function lineageOf(entity: Node, linker: Linker): Node[] {
  const line = new Set([entity])
  for (const each of line) {
    const parent = linker.follow(each, samm.extends)
    if (parent && linker.is(parent, 'Entity', 'AbstractEntity')) line.add(parent)
  }
  return [...line]
}

/** An Entity's uses, inherited ones first. */
export const inheritedUsesOf = (entity: Node, linker: Linker): UseNode[] =>
  usesOf(
    lineageOf(entity, linker)
      .reverse()
      .flatMap((each) => itemsOf(each, samm.properties)),
    linker,
  ).merged
