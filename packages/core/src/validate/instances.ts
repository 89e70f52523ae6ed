import { getOrCreate } from '../common/maps.ts'
import { itemsOf, keyOf, leavesOf, objectOf, type Document, type Node } from '../migrate/graph.ts'
import { entityOf, groupByPredicate } from '../model/nodes.ts'
import { inheritedUsesOf, lineageOf, useOf, type UseNode } from '../model/uses.ts'
import type { Linker } from '../resolve/linker.ts'
import { COMMON_ATTRIBUTES } from '../vocabulary/classes.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { checkAssertion } from './assertions.ts'
import { checkInstanceSize } from './instance-size.ts'
import type { Scope } from './scope.ts'
import { nearestIri, takeSearch } from './suggestions.ts'

/**
 * An Entity instance: it has the Properties of its Entity and no others, each with a value of its
 * type.
 */
export function checkInstance(scope: Scope): void {
  const { node, linker, subject } = scope
  const type = objectOf(node, rdf.type)
  const entity = entityOf(node, linker)
  if (!entity) return scope.report('missing-type', { subject }, type)
  if (linker.is(entity, 'AbstractEntity')) {
    scope.report('abstract-data-type', { subject, entity: scope.short(entity.iri ?? '') }, type)
  }

  const allUses = inheritedUsesOf(entity, linker)
  const uses = allUses.filter(({ property }) => !linker.is(property, 'AbstractProperty'))
  const values = groupByPredicate(node)
  for (const use of uses) checkAssertion(scope, use, values.get(use.predicate) ?? [])
  checkForeignAssertions(scope, entity, uses)
  checkInstanceSize(scope)

  const earlier = findEqualInstances(node.document, linker).get(node)
  if (earlier) scope.report('equal-instances', { subject, other: scope.label(earlier) })
}

/** Whether an Entity's list and parent both lead where they should. */
function hasKnownProperties(entity: Node, linker: Linker): boolean {
  const hasLostParent = objectOf(entity, samm.extends) && !linker.follow(entity, samm.extends)
  return !hasLostParent && itemsOf(entity, samm.properties).every((term) => useOf(term, linker))
}

function checkForeignAssertions(scope: Scope, entity: Node, uses: readonly UseNode[]): void {
  const { node, linker, subject } = scope
  const known = new Set(uses.map(({ predicate }) => predicate))
  for (const { iri } of COMMON_ATTRIBUTES) known.add(iri)
  const foreign = node.statements.filter(
    ({ predicate }) => predicate !== rdf.type && !known.has(predicate),
  )
  if (!foreign.length) return
  // Where the Entity's own list is faulty, nobody can say what is foreign to it.
  if (!lineageOf(entity, linker).every((each) => hasKnownProperties(each, linker))) return

  for (const statement of foreign) {
    const meant = takeSearch(scope) ? nearestIri(statement.predicate, [...known]) : undefined
    const data = {
      subject,
      property: scope.short(statement.predicate),
      entity: scope.short(entity.iri ?? ''),
      suggestion: meant && scope.short(meant),
    }
    scope.report('foreign-assertion', data, statement)
  }
}

/** Equal for instances with the same type and values. */
function contentOf({ statements }: Node): string {
  const lines = statements.map(
    ({ predicate, object }) => `${predicate} ${leavesOf(object).map(keyOf)}`,
  )
  return lines.sort().join('\n')
}

const equalInstances = new WeakMap<Document, Map<Node, Node>>()

/** For each named instance, an earlier one in its file that has the same type and values. */
function findEqualInstances(document: Document, linker: Linker): Map<Node, Node> {
  return getOrCreate(equalInstances, document, () => {
    const firstByContent = new Map<string, Node>()
    const earlier = new Map<Node, Node>()
    for (const node of document.named.values()) {
      if (!linker.is(node, 'EntityInstance')) continue
      const first = getOrCreate(firstByContent, contentOf(node), () => node)
      if (first !== node) earlier.set(node, first)
    }
    return earlier
  })
}
