import {
  itemsOf,
  keyOf,
  leavesOf,
  objectOf,
  objectsOf,
  type Document,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import { inheritedUsesOf, lineageOf, useOf, type UseNode } from '../model/uses.ts'
import type { Linker } from '../resolve/linker.ts'
import { COMMON_ATTRIBUTES } from '../vocabulary/classes.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { resolved } from './attribute-values.ts'
import { baseOf, declaredTypeOf, entityOf, fitOf, wrongTypeOf } from './data-types.ts'
import { checkLiteral } from './literals.ts'
import { nearestIri } from './references.ts'
import type { Scope } from './scope.ts'

/** An Entity instance: it has the Properties of its Entity and no others, each with a value of its type. */
export function checkInstance(scope: Scope): void {
  const { node, linker, subject } = scope
  const entity = entityOf(node, linker)
  if (!entity) return scope.report('missing-type', { subject }, objectOf(node, rdf.type))
  const name = scope.short(entity.iri ?? '')
  if (linker.kindOf(entity) === 'AbstractEntity')
    scope.report('abstract-data-type', { subject, entity: name }, objectOf(node, rdf.type))

  const uses = inheritedUsesOf(entity, linker).filter(
    ({ property }) => linker.kindOf(property) !== 'AbstractProperty',
  )
  for (const use of uses) checkAssertion(scope, use)

  // Where the Entity's own list is faulty, nobody can say what is foreign to it.
  const isEntitySound = lineageOf(entity, linker).every(
    (each) =>
      itemsOf(each, samm.properties).every((term) => useOf(term, linker)) &&
      (!objectOf(each, samm.extends) || linker.follow(each, samm.extends)),
  )
  const known = [
    ...uses.map(({ predicate }) => predicate),
    ...COMMON_ATTRIBUTES.map(({ iri }) => iri),
  ]
  for (const statement of isEntitySound ? node.statements : []) {
    if (statement.predicate === rdf.type || known.includes(statement.predicate)) continue
    const suggestion = nearestIri(statement.predicate, known)
    scope.report(
      'foreign-assertion',
      {
        subject,
        property: scope.short(statement.predicate),
        entity: name,
        suggestion: suggestion && scope.short(suggestion),
      },
      statement,
    )
  }
  const twin = twinsIn(node.document, linker).get(node)
  if (twin) scope.report('equal-instances', { subject, other: scope.label(twin) })
}

function checkAssertion(scope: Scope, use: UseNode): void {
  const { linker, subject } = scope
  const property = scope.short(use.predicate)
  const terms = objectsOf(scope.node, use.predicate)
  if (!terms.length && !use.optional)
    scope.report('missing-part', {
      subject,
      missing: `a value for ${property}`,
      blocks: !use.notInPayload,
    })
  for (const leaf of terms.flatMap(leavesOf)) {
    if (leaf.kind === 'literal') checkLiteral(scope, leaf, !use.notInPayload)
    else resolved(scope, leaf, use.predicate, true)
  }
  const characteristic = linker.follow(use.property, samm.characteristic)
  const base = baseOf(characteristic, linker)
  const languages = new Set(terms.map((term) => term.kind === 'literal' && term.language))
  const isOneText =
    !linker.is(base, 'Collection') &&
    languages.size === terms.length &&
    [...languages].every(Boolean)
  if (terms.length > 1 && !isOneText)
    scope.report(
      'too-many-values',
      { subject, attribute: property, max: 1, actual: terms.length, blocks: true },
      terms[1],
    )
  for (const term of terms) checkValue(scope, use, term, characteristic)
}

function checkValue(
  scope: Scope,
  use: UseNode,
  term: Term,
  characteristic: Node | undefined,
  depth = 0,
): void {
  const { linker, subject } = scope
  const base = baseOf(characteristic, linker)
  if (!base || depth > LIMITS.nesting) return
  const property = scope.short(use.predicate)
  // SAMM's own rules check a literal or a list only for a Property that the Entity lists without brackets.
  const report = (use.marks ? scope.reportBeyondEsmf : scope.report).bind(scope)
  const type = declaredTypeOf(base, linker)
  const checkLeaf = (leaf: Term): void => {
    const fit = type && fitOf(leaf, type, linker)
    if (!type || (fit !== 'wrong' && fit !== 'usable')) return
    const data = {
      ...wrongTypeOf(scope, 'value', leaf, type, `${property} in ${subject}`),
      blocks: fit === 'wrong' && !use.notInPayload,
    }
    if (leaf.kind === 'literal' && typeof type === 'string')
      report('value-of-wrong-type', data, leaf)
    else scope.report('value-of-wrong-type', data, leaf)
  }
  if (linker.is(base, 'Either')) {
    scope.report(
      'wrong-type-reference',
      {
        subject,
        attribute: property,
        expected: 'no value, since an instance cannot pick a side of an Either,',
        actual: scope.describe(term),
        blocks: true,
      },
      term,
    )
  } else if (linker.is(base, 'Collection')) {
    const members = term.kind === 'list' ? term.items : [term]
    if (term.kind !== 'list' || (!members.length && type))
      report('list-required', { subject, property }, term)
    const element = linker.follow(base, sammC.elementCharacteristic)
    for (const member of members) {
      if (element) checkValue(scope, use, member, element, depth + 1)
      else checkLeaf(member)
    }
  } else {
    for (const leaf of type === 'langString' && term.kind === 'list' && term.items.length
      ? term.items
      : [term])
      checkLeaf(leaf)
  }
}

const twins = new WeakMap<Document, Map<Node, Node>>()

/** For each named instance, an earlier one in its file that has the same type and values. */
function twinsIn(document: Document, linker: Linker): Map<Node, Node> {
  if (twins.has(document)) return twins.get(document)!
  const [found, firsts] = [new Map<Node, Node>(), new Map<string, Node>()]
  for (const node of document.named.values()) {
    if (linker.kindOf(node) !== 'EntityInstance') continue
    const values = node.statements
      .map(({ predicate, object }) => `${predicate} ${leavesOf(object).map(keyOf)}`)
      .sort()
      .join('\n')
    if (firsts.has(values)) found.set(node, firsts.get(values)!)
    else firsts.set(values, node)
  }
  twins.set(document, found)
  return found
}
