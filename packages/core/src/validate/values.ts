import { isSameJson } from '../common/same-json.ts'
import type { ValueFault } from '../diagnostics/rules/meaning.ts'
import {
  itemsOf,
  leavesOf,
  literalOf,
  objectOf,
  objectsOf,
  type LiteralTerm,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import { inheritedUsesOf } from '../model/uses.ts'
import { identityOf, literalFrom } from '../model/values.ts'
import { breaches, fitsLanguage, type Breach } from '../payload/breaches.ts'
import type { Shape } from '../payload/shape.ts'
import { jsonOf } from '../payload/value.ts'
import { canBeCast, scalarNamed } from '../vocabulary/datatypes.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { XSD } from '../vocabulary/namespaces.ts'
import { reportSlowPattern } from './constraints.ts'
import {
  baseOf,
  declaredTypeOf,
  entityOf,
  fitOf,
  leafTypeOf,
  reportWrongType,
  showType,
} from './data-types.ts'
import { isWellFormed, passesInEsmf } from './literals.ts'
import type { Scope } from './scope.ts'

/** The shape of a Characteristic. Nothing, where a fault leaves it undefined. */
export type ShapeLookup = (characteristic: Node | undefined) => Shape | undefined

const literalIn = (scope: Scope, term: Term): LiteralTerm | undefined => {
  const node = scope.linker.nodeOf(term)
  return term.kind === 'literal'
    ? term
    : node && scope.linker.is(node, 'Value')
      ? literalOf(node, samm.value)
      : undefined
}

export function checkExample(scope: Scope, shapeOf: ShapeLookup): void {
  const { node, linker } = scope
  const term = objectOf(node, samm.exampleValue)
  if (!term) return
  const characteristic = linker.follow(node, samm.characteristic)
  const type = leafTypeOf(characteristic, linker)
  const literal = literalIn(scope, term)
  if (
    literal?.datatype === `${XSD}boolean` &&
    !/^(true|false)$/.test(literal.value) &&
    isWellFormed(literal)
  ) {
    return scope.report(
      'example-not-allowed',
      { subject: scope.subject, value: scope.show(literal) },
      term,
    )
  }
  // An ill-formed literal has been reported. Where that was only a warning, its type may still be an error.
  const isIllFormed = literal && !isWellFormed(literal)
  if (!type || (isIllFormed && !passesInEsmf(literal))) return
  // SAMM's own rule sees only a literal, and only a data type that the base declares itself.
  const own = literal && scalarNamed(literal.datatype)
  const isCastable = own && typeof type === 'string' && canBeCast(own, type)
  const isSeenBySamm =
    literal && declaredTypeOf(baseOf(characteristic, linker), linker) && node.iri !== undefined
  if (isSeenBySamm && !isCastable) return reportWrongType(scope, 'example', term, type, false)
  for (const leaf of isIllFormed ? [] : leavesOf(term)) {
    const fit = fitOf(leaf, type, linker)
    if (fit === 'wrong')
      reportBroken(scope, 'example', leaf, { kind: 'dataType', dataType: showType(scope, type) })
    else if (fit !== 'reported') checkAgainst(scope, 'example', leaf, characteristic, shapeOf)
  }
}

export function checkAssertedValues(scope: Scope, shapeOf: ShapeLookup): void {
  const { node, linker } = scope
  const entity = entityOf(node, linker)
  for (const { property, predicate } of entity ? inheritedUsesOf(entity, linker) : []) {
    const characteristic = linker.follow(property, samm.characteristic)
    const type = leafTypeOf(characteristic, linker)
    for (const leaf of objectsOf(node, predicate).flatMap(leavesOf)) {
      if (type && !['wrong', 'reported'].includes(fitOf(leaf, type, linker)))
        checkAgainst(scope, 'value', leaf, characteristic, shapeOf)
    }
  }
}

/** The values and the default of an Enumeration, against the Constraints of a Trait around it. */
export function checkEnumerationIn(scope: Scope, shape: Shape): void {
  const base = baseOf(scope.node, scope.linker)
  if (shape.kind !== 'enum' || !base || shape.members.length === shape.base.values.length) return
  const defaultTerm = objectOf(base, sammC.defaultValue)
  for (const term of itemsOf(base, sammC.values)) {
    const literal = literalIn(scope, term)
    const [fault] = literal ? faultsOf(literal, shape.of) : []
    const role =
      defaultTerm && identityOf(defaultTerm, scope.linker) === identityOf(term, scope.linker)
        ? 'default'
        : 'enumeration value'
    const located = term.document === scope.node.document ? term : scope.node
    if (fault && fault !== 'timeout')
      scope.report(
        'value-breaks-constraint',
        { subject: scope.subject, role, value: scope.show(term), fault },
        located,
      )
  }
}

const reportBroken = (scope: Scope, role: string, term: Term, fault: ValueFault): void =>
  scope.report(
    'value-breaks-constraint',
    { subject: scope.subject, role, value: scope.show(literalIn(scope, term) ?? term), fault },
    term,
  )

function checkAgainst(
  scope: Scope,
  role: string,
  term: Term,
  characteristic: Node | undefined,
  shapeOf: ShapeLookup,
): void {
  const { linker } = scope
  const literal = literalIn(scope, term)
  // Most values have neither a Trait nor an Enumeration, and need no shape.
  const shape =
    literal && linker.is(characteristic, 'Trait', 'Enumeration', 'Collection')
      ? shapeOf(characteristic)
      : undefined
  for (const fault of literal && shape ? faultsOf(literal, shape) : []) {
    if (fault === 'timeout') reportSlowPattern(scope, term)
    else if (
      role === 'example' &&
      fault.kind === 'pattern' &&
      isSammsPatternRule(scope, term, characteristic!, fault.pattern)
    ) {
      scope.report(
        'example-breaks-pattern',
        { subject: scope.subject, value: scope.show(term), pattern: fault.pattern },
        term,
      )
    } else reportBroken(scope, role, term, fault)
  }
}

/** SAMM's own rule covers a plain text as the example, and the patterns of the outermost Trait. */
const isSammsPatternRule = (
  { linker }: Scope,
  example: Term,
  trait: Node,
  pattern: string,
): boolean =>
  example.kind === 'literal' &&
  [`${XSD}string`, rdf.langString].includes(example.datatype) &&
  objectsOf(trait, sammC.constraint).some(
    (term) => literalOf(linker.nodeOf(term) ?? trait, samm.value)?.value === pattern,
  )

function faultsOf(term: LiteralTerm, shape: Shape): (ValueFault | 'timeout')[] {
  const literal = literalFrom(term)
  const json = jsonOf(literal)
  switch (shape.kind) {
    case 'array':
      return faultsOf(term, shape.items)
    case 'enum': {
      if (shape.members.some((member) => isSameJson(member.json, json))) return []
      const broken = faultsOf(term, shape.of)
      return broken.length
        ? broken
        : [
            {
              kind: 'enumeration',
              values: shape.members.map((member) => JSON.stringify(member.json)),
            },
          ]
    }
    case 'text': {
      const { facets } = shape
      const language = fitsLanguage(literal.language ?? '', facets)
        ? []
        : [{ kind: 'language', language: facets.locale ?? facets.language! } as const]
      return [...language, ...breaches(literal.lexical, 'langString', facets).map(faultOf)]
    }
    case 'scalar':
      return typeof json === 'string' || typeof json === 'number'
        ? breaches(json, shape.type, shape.facets).map(faultOf)
        : []
    default:
      return []
  }
}

function faultOf(breach: Breach): ValueFault | 'timeout' {
  switch (breach.facet) {
    case 'min':
    case 'max':
      return {
        kind: 'range',
        [breach.facet]: breach.bound.literal.lexical,
        exclusive: breach.bound.exclusive,
      }
    case 'minLength':
      return { kind: 'length', min: breach.length, actual: breach.actual }
    case 'maxLength':
      return { kind: 'length', max: breach.length, actual: breach.actual }
    case 'pattern':
      return { kind: 'pattern', pattern: breach.pattern.source }
    case 'patternTimeout':
      return 'timeout'
    case 'fixedPoint':
      return { kind: 'fixedPoint', integer: breach.integer, scale: breach.scale }
    case 'encoding':
      return { kind: 'encoding', encoding: breach.encoding }
  }
}
