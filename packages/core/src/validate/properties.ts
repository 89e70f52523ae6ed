import { itemsOf, objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { inheritedUsesOf, lineageOf, usesOf, type UseNode } from '../model/uses.ts'
import { samm } from '../vocabulary/terms.ts'
import { isUseNode } from './node-roles.ts'
import { checkMarks } from './property-marks.ts'
import type { Scope } from './scope.ts'

/** The lists of Properties of an Aspect, an Entity, an Operation or an Event. */
export function checkPropertyLists(scope: Scope): void {
  const { node } = scope
  switch (scope.kind) {
    case 'Aspect':
      checkList(scope, itemsOf(node, samm.properties))
      checkRepeats(scope, itemsOf(node, samm.operations))
      checkRepeats(scope, itemsOf(node, samm.events))
      return
    case 'Entity':
      checkList(scope, itemsOf(node, samm.properties))
      checkAbstractPropertiesAreExtended(scope)
      return
    case 'AbstractEntity':
      checkList(scope, itemsOf(node, samm.properties))
      return
    case 'Operation':
      checkList(scope, itemsOf(node, samm.input))
      checkList(scope, objectsOf(node, samm.output).slice(0, 1))
      return
    case 'Event':
      checkList(scope, itemsOf(node, samm.parameters))
  }
}

function reportRepeated(scope: Scope, iri: string, term: Term): void {
  scope.report('repeated-member', { subject: scope.subject, member: scope.short(iri) }, term)
}

function checkRepeats(scope: Scope, terms: readonly Term[]): void {
  const seen = new Set<string>()
  for (const term of terms) {
    if (term.kind !== 'iri') continue
    if (seen.has(term.iri)) reportRepeated(scope, term.iri, term)
    seen.add(term.iri)
  }
}

function checkList(scope: Scope, terms: readonly Term[]): void {
  const { node, linker } = scope
  for (const term of terms) {
    if (term.kind === 'blank' && isUseNode(term.node, linker)) checkNamesProperty(scope, term.node)
  }

  const [, parent] = lineageOf(node, linker)
  const inherited = parent ? inheritedUsesOf(parent, linker) : []
  const inheritedIris = new Set(inherited.map(({ predicate }) => predicate))
  const { merged, repeated } = usesOf(terms, linker)
  for (const use of [...merged, ...repeated]) checkMarks(scope, use, inheritedIris)
  for (const { term, predicate } of repeated) reportRepeated(scope, predicate, term)

  // In a cycle of `extends`, an Entity would clash with itself.
  const isCircular = parent && lineageOf(parent, linker).includes(node)
  const inherits = scope.is('Entity', 'AbstractEntity') && !isCircular
  checkKeys(scope, merged, inherits ? parent : undefined)
}

function checkNamesProperty(scope: Scope, brackets: Node): void {
  if (objectOf(brackets, samm.property) || objectOf(brackets, samm.extends)) return
  const data = {
    subject: scope.subject,
    attribute: 'each member of its list',
    expected: 'a Property',
    actual: 'brackets without samm:property',
    blocks: true,
  }
  scope.report('wrong-property-use', data, brackets)
}

/** Checks that no two Properties, inherited ones too, have one key in the payload. */
function checkKeys(scope: Scope, own: readonly UseNode[], parent: Node | undefined): void {
  const { linker } = scope
  const hasKey = ({ property, notInPayload }: UseNode): boolean =>
    !notInPayload && !linker.is(property, 'AbstractProperty')
  const inherited = parent ? inheritedUsesOf(parent, linker).filter(hasKey) : []
  const listedByParent = new Set(parent && itemsOf(parent, samm.properties))
  const byKey = new Map(inherited.map((use) => [use.key, use]))
  for (const use of own.filter(hasKey)) {
    const earlier = byKey.get(use.key)
    byKey.set(use.key, use)
    if (!earlier) continue
    // ESMF sees a Property that is listed again only where the direct parent lists it.
    const isMereRepeat = earlier.property === use.property && !listedByParent.has(earlier.term)
    if (isMereRepeat) reportRepeated(scope, use.predicate, use.term)
    else reportAmbiguousKey(scope, earlier, use)
  }
}

function reportAmbiguousKey(scope: Scope, earlier: UseNode, use: UseNode): void {
  const data = {
    subject: scope.subject,
    key: use.key,
    properties: [scope.short(earlier.predicate), scope.short(use.predicate)] as const,
    blocks: earlier.property !== use.property,
  }
  const payloadName = use.marks && objectOf(use.marks, samm.payloadName)
  scope.report('ambiguous-key', data, payloadName ?? use.term)
}

function checkAbstractPropertiesAreExtended(scope: Scope): void {
  const { node, linker } = scope
  if (!objectOf(node, samm.extends)) return
  const uses = inheritedUsesOf(node, linker)
  const extended = new Set(uses.map(({ property }) => linker.follow(property, samm.extends)))
  // One in the Entity's own list has been reported as no Property.
  const own = new Set(itemsOf(node, samm.properties))
  for (const { property, predicate, term } of uses) {
    if (!linker.is(property, 'AbstractProperty') || extended.has(property) || own.has(term))
      continue
    scope.report('abstract-property-left', {
      subject: scope.subject,
      property: scope.short(predicate),
    })
  }
}
