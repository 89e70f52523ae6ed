import { isSet, itemsOf, objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { inheritedUsesOf, lineageOf, usesOf, type UseNode } from '../model/uses.ts'
import { samm } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'
import { isUseNode } from './types.ts'

/** The lists of Properties of an Aspect, an Entity, an Operation or an Event. */
export function checkPropertyLists(scope: Scope): void {
  const { node, kind } = scope
  if (kind === 'Operation') {
    checkList(scope, itemsOf(node, samm.input))
    checkList(scope, objectsOf(node, samm.output).slice(0, 1))
  } else {
    checkList(scope, itemsOf(node, kind === 'Event' ? samm.parameters : samm.properties))
  }
  if (kind === 'Aspect')
    for (const predicate of [samm.operations, samm.events])
      checkRepeats(scope, itemsOf(node, predicate))
  if (kind === 'Entity') checkAbstractsAreFilled(scope)
}

function checkRepeats(scope: Scope, terms: readonly Term[]): void {
  const seen = new Set<string>()
  for (const term of terms) {
    if (term.kind !== 'iri') continue
    if (seen.has(term.iri))
      scope.report('repeated-member', { subject: scope.subject, member: scope.show(term) }, term)
    seen.add(term.iri)
  }
}

function checkList(scope: Scope, terms: readonly Term[]): void {
  const { merged, repeated } = usesOf(terms, scope.linker)
  for (const term of terms) {
    if (
      term.kind !== 'blank' ||
      !isUseNode(term.node, scope.linker) ||
      objectOf(term.node, samm.property) ||
      objectOf(term.node, samm.extends)
    )
      continue
    const data = {
      subject: scope.subject,
      attribute: 'each member of its list',
      expected: 'a Property',
      actual: 'brackets without samm:property',
      blocks: true,
    }
    scope.report('wrong-property-use', data, term.node)
  }
  for (const use of [...merged, ...repeated]) if (use.marks) checkMarks(scope, use, use.marks)
  for (const { term, predicate } of repeated)
    scope.report(
      'repeated-member',
      { subject: scope.subject, member: scope.short(predicate) },
      term,
    )
  checkKeys(scope, merged)
}

function checkMarks(scope: Scope, use: UseNode, marks: Node): void {
  const { kind, linker, subject } = scope
  const property = scope.short(use.predicate)
  const hasPayloadName = objectOf(marks, samm.payloadName) !== undefined
  const [isOptional, isHidden] = [samm.optional, samm.notInPayload].map((flag) =>
    isSet(marks, flag),
  )
  // A flag that is not a boolean has been reported as such.
  const hasOddFlag = [samm.optional, samm.notInPayload].some((flag) =>
    objectsOf(marks, flag).some(
      (term) =>
        term.kind !== 'literal' ||
        !term.datatype.endsWith('#boolean') ||
        !/^(true|false|1|0)$/.test(term.value),
    ),
  )

  if (use.property === marks) {
    const blocks = !objectOf(marks, samm.characteristic)
    const isInherited = lineageOf(scope.node, linker)
      .slice(1)
      .some((parent) =>
        inheritedUsesOf(parent, linker).some(({ predicate }) => predicate === use.predicate),
      )
    // A parent that is missing has been reported as such.
    const hasLostParent =
      objectOf(scope.node, samm.extends)?.kind === 'iri' &&
      !linker.kindOf(linker.follow(scope.node, samm.extends) ?? marks)
    if (blocks || (kind !== 'AbstractEntity' && !isInherited && !hasLostParent))
      scope.report('invalid-extension', { subject, property, blocks }, marks)
  } else if (kind === 'Operation' || kind === 'Event') {
    scope.report('marked-parameter', { subject, property }, marks)
  } else if (kind !== 'AbstractEntity' && linker.kindOf(use.property) === 'AbstractProperty') {
    scope.report(
      'wrong-property-use',
      {
        subject,
        attribute: 'samm:properties',
        expected: 'a Property',
        actual: `the ${scope.label(use.property)}`,
        blocks: true,
      },
      marks,
    )
  } else if (
    kind !== 'AbstractEntity' &&
    !hasOddFlag &&
    !hasPayloadName &&
    !isOptional &&
    !(kind === 'Entity' && isHidden)
  ) {
    scope.report(
      'needless-use-node',
      { subject, property },
      objectOf(marks, samm.optional) ?? marks,
    )
  }
  if (kind === 'Entity' && isHidden && (isOptional || hasPayloadName)) {
    scope.report(
      'invalid-not-in-payload',
      {
        subject,
        property,
        reason: isOptional ? 'it is optional too' : 'it has a samm:payloadName too',
      },
      marks,
    )
  }
}

function checkKeys(scope: Scope, own: readonly UseNode[]): void {
  const { linker, node } = scope
  const parent = linker.is(node, 'Entity', 'AbstractEntity')
    ? lineageOf(node, linker)[1]
    : undefined
  const hasValue = (use: UseNode): boolean =>
    linker.kindOf(use.property) !== 'AbstractProperty' && !use.notInPayload
  // In a cycle of `extends`, an Entity would clash with itself.
  const isCircular = parent && lineageOf(parent, linker).includes(node)
  const byKey = new Map(
    (parent && !isCircular ? inheritedUsesOf(parent, linker) : [])
      .filter(hasValue)
      .map((use) => [use.key, use]),
  )
  for (const use of own.filter(hasValue)) {
    const earlier = byKey.get(use.key)
    byKey.set(use.key, use)
    if (!earlier) continue
    const blocks = earlier.property !== use.property
    if (!blocks && !itemsOf(parent!, samm.properties).includes(earlier.term)) {
      scope.report(
        'repeated-member',
        { subject: scope.subject, member: scope.short(use.predicate) },
        use.term,
      )
    } else {
      const properties = [scope.short(earlier.predicate), scope.short(use.predicate)] as const
      scope.report(
        'ambiguous-key',
        { subject: scope.subject, key: use.key, properties, blocks },
        use.marks ? (objectOf(use.marks, samm.payloadName) ?? use.term) : use.term,
      )
    }
  }
}

function checkAbstractsAreFilled(scope: Scope): void {
  const { node, linker } = scope
  if (!objectOf(node, samm.extends)) return
  const uses = inheritedUsesOf(node, linker)
  const filled = new Set(uses.map(({ property }) => linker.follow(property, samm.extends)))
  for (const { property, predicate, term } of uses) {
    if (
      linker.kindOf(property) !== 'AbstractProperty' ||
      filled.has(property) ||
      itemsOf(node, samm.properties).includes(term)
    )
      continue
    scope.report('abstract-property-left', {
      subject: scope.subject,
      property: scope.short(predicate),
    })
  }
}
