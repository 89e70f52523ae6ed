import { getOrCreate } from '../common/maps.ts'
import type { ValueFault } from '../diagnostics/value-fault.ts'
import {
  itemsOf,
  keyOf,
  leavesOf,
  literalOf,
  objectOf,
  objectsOf,
  type ListTerm,
  type LiteralTerm,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import { entityOf, groupByPredicate } from '../model/nodes.ts'
import { inheritedUsesOf } from '../model/uses.ts'
import { identityOf, literalFrom } from '../model/values.ts'
import type { Shape } from '../payload/shape.ts'
import { canBeCast, scalarIri, scalarNamed } from '../vocabulary/datatypes.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import {
  baseOf,
  declaredTypeOf,
  isScalarType,
  leafOf,
  leafTypeOf,
  showType,
  type ValueType,
} from './data-types.ts'
import { isWellFormed, passesInEsmf } from './literals.ts'
import type { Scope } from './scope.ts'
import { reportSlowPattern } from './slow-pattern.ts'
import { findValueFaults } from './value-faults.ts'
import { fitOf, isBeyondJson, literalIn, reportWrongType } from './value-types.ts'

/** The shape of a Characteristic. Nothing, where a fault leaves it undefined. */
export type ShapeLookup = (characteristic: Node) => Shape | undefined

/** Many instances can be held to one long Enumeration. */
const listedIris = new WeakMap<Node, ReadonlySet<string>>()

/** The example of a Property, against its data type and its Constraints. */
export function checkExample(scope: Scope, shapeOf: ShapeLookup): void {
  const { node, linker } = scope
  const term = objectOf(node, samm.exampleValue)
  if (!term) return
  const literal = literalIn(term, linker)
  if (literal && isOddlySpeltBoolean(literal)) {
    const data = { subject: scope.subject, value: scope.show(literal) }
    return scope.report('example-not-allowed', data, term)
  }

  const characteristic = linker.follow(node, samm.characteristic)
  const type = leafTypeOf(characteristic, linker)
  if (linker.is(leafOf(characteristic, linker), 'Either')) {
    const dataType = 'an Either, which has no data type'
    return reportBroken(scope, 'example', term, { kind: 'dataType', dataType })
  }
  if (!characteristic || !type) return
  // An ill-formed literal has been reported. Where that was only a warning, its type may still be
  // an error.
  const isIllFormed = literal !== undefined && !isWellFormed(literal)
  if (isIllFormed && !passesInEsmf(literal)) return
  if (literal && breaksSammsTypeRule(scope, literal, characteristic, type)) {
    return reportWrongType(scope, 'example', term, type, false)
  }
  if (isIllFormed) return
  if (term.kind === 'list') checkListAsExample(scope, term, characteristic, shapeOf)

  for (const leaf of leavesOf(term)) {
    const fit = fitOf(leaf, type, linker)
    const lacksLanguage = fit === 'usable' && type === 'langString'
    if (isBeyondJson(leaf, type, linker)) {
      reportBroken(scope, 'example', leaf, { kind: 'json', dataType: showType(scope, type) })
    } else if (fit === 'wrong' || lacksLanguage) {
      reportBroken(scope, 'example', leaf, { kind: 'dataType', dataType: showType(scope, type) })
    } else if (fit !== 'reported') {
      checkConstraints(scope, 'example', leaf, characteristic, shapeOf)
    }
  }
}

/** Only a collection, or a text in several languages, has a list as its value. */
function checkListAsExample(
  scope: Scope,
  list: ListTerm,
  characteristic: Node,
  shapeOf: ShapeLookup,
): void {
  const shape = shapeOf(characteristic)
  const actual = list.items.length
  if (!shape || shape.kind === 'text' || actual === 0) return
  if (shape.kind !== 'array') {
    const dataType = 'its Characteristic, which is no collection'
    return reportBroken(scope, 'example', list, { kind: 'dataType', dataType })
  }
  const { minItems: min = 0, maxItems: max = Infinity } = shape
  if (actual < min) reportBroken(scope, 'example', list, { kind: 'length', min, actual })
  if (actual > max) reportBroken(scope, 'example', list, { kind: 'length', max, actual })
}

/** Where an Enumeration lists instances, a named instance must be one of them. */
function checkInstanceIsListed(scope: Scope, role: string, term: Term, characteristic: Node): void {
  const { linker } = scope
  const enumeration = leafOf(characteristic, linker)
  if (term.kind !== 'iri' || !enumeration || !linker.is(enumeration, 'Enumeration')) return
  const members = itemsOf(enumeration, sammC.values)
  const listed = getOrCreate(listedIris, enumeration, () => new Set(members.map(keyOf)))
  if (listed.has(term.iri)) return
  const values = members.map((member) => scope.show(member))
  reportBroken(scope, role, term, { kind: 'enumeration', values })
}

const isOddlySpeltBoolean = (literal: LiteralTerm): boolean =>
  literal.datatype === scalarIri('boolean') &&
  isWellFormed(literal) &&
  !/^(true|false)$/.test(literal.value)

/**
 * SAMM's own rule sees only a named Property, and only a data type that the base declares itself.
 */
function breaksSammsTypeRule(
  { node, linker }: Scope,
  example: LiteralTerm,
  characteristic: Node,
  type: ValueType,
): boolean {
  if (node.iri === undefined || !declaredTypeOf(baseOf(characteristic, linker), linker))
    return false
  const ownType = scalarNamed(example.datatype)
  return !ownType || !isScalarType(type) || !canBeCast(ownType, type)
}

/** The values of an Entity instance, against the Constraints of their Properties. */
export function checkAssertedValues(scope: Scope, shapeOf: ShapeLookup): void {
  const { node, linker } = scope
  const entity = entityOf(node, linker)
  if (!entity) return
  const values = groupByPredicate(node)
  for (const { property, predicate } of inheritedUsesOf(entity, linker)) {
    const characteristic = linker.follow(property, samm.characteristic)
    const type = leafTypeOf(characteristic, linker)
    if (!characteristic || !type) continue
    for (const leaf of (values.get(predicate) ?? []).flatMap(leavesOf)) {
      const fit = fitOf(leaf, type, linker)
      if (fit === 'wrong' || fit === 'reported') continue
      checkConstraints(scope, 'value', leaf, characteristic, shapeOf)
    }
  }
}

/** The values and the default of an Enumeration, against the Constraints of a Trait around it. */
export function checkEnumerationInTrait(scope: Scope, shape: Shape): void {
  const { node, linker, subject } = scope
  const base = baseOf(node, linker)
  if (shape.kind !== 'enum' || !base || shape.members.length === shape.base.values.length) return
  const defaultTerm = objectOf(base, sammC.defaultValue)
  const defaultIdentity = defaultTerm && identityOf(defaultTerm, linker)
  for (const term of itemsOf(base, sammC.values)) {
    const literal = literalIn(term, linker)
    const [fault] = literal ? findValueFaults(literalFrom(literal), shape.of) : []
    if (!fault || fault === 'timeout') continue
    const role = identityOf(term, linker) === defaultIdentity ? 'default' : 'enumeration value'
    // An Enumeration from another file is not at fault for its use here.
    const at = term.document === node.document ? term : node
    scope.report('value-breaks-constraint', { subject, role, value: scope.show(term), fault }, at)
  }
}

function reportBroken(scope: Scope, role: string, term: Term, fault: ValueFault): void {
  const value = scope.show(literalIn(term, scope.linker) ?? term)
  scope.report('value-breaks-constraint', { subject: scope.subject, role, value, fault }, term)
}

function checkConstraints(
  scope: Scope,
  role: 'example' | 'value',
  term: Term,
  characteristic: Node,
  shapeOf: ShapeLookup,
): void {
  const literal = literalIn(term, scope.linker)
  if (!literal) return checkInstanceIsListed(scope, role, term, characteristic)
  // Most values have neither a Trait nor an Enumeration, and need no shape.
  if (!scope.linker.is(characteristic, 'Trait', 'Enumeration', 'Collection')) return
  const shape = shapeOf(characteristic)
  if (!shape) return
  for (const fault of findValueFaults(literalFrom(literal), shape)) {
    if (fault === 'timeout') {
      reportSlowPattern(scope, term)
      continue
    }
    const pattern = role === 'example' && fault.kind === 'pattern' ? fault.pattern : undefined
    if (pattern !== undefined && isSammsPatternRule(scope, term, characteristic, pattern)) {
      const data = { subject: scope.subject, value: scope.show(term), pattern }
      scope.report('example-breaks-pattern', data, term)
    } else {
      reportBroken(scope, role, term, fault)
    }
  }
}

/** SAMM's own rule covers a plain text as the example, and the patterns of the outermost Trait. */
function isSammsPatternRule(
  { linker }: Scope,
  example: Term,
  trait: Node,
  pattern: string,
): boolean {
  if (example.kind !== 'literal') return false
  if (example.datatype !== scalarIri('string') && example.datatype !== rdf.langString) return false
  return objectsOf(trait, sammC.constraint).some((term) => {
    const constraint = linker.nodeOf(term)
    return constraint !== undefined && literalOf(constraint, samm.value)?.value === pattern
  })
}
