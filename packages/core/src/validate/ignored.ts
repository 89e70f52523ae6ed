import {
  isSet,
  objectOf,
  objectsOf,
  type Located,
  type Statement,
  type Term,
} from '../migrate/graph.ts'
import { diagnoseLostAspect } from '../resolve/lost-aspects.ts'
import { MARKS } from '../vocabulary/classes.ts'
import { scalarIri } from '../vocabulary/datatypes.ts'
import { isBuiltIn, localNameOf, RDFS } from '../vocabulary/namespaces.ts'
import { rdf, rdfs, samm, sammC } from '../vocabulary/terms.ts'
import { baseOf, declaredTypeOf, leafTypeOf } from './data-types.ts'
import { isLostAspect } from './files.ts'
import { isMeantAsElement, isUseNode } from './node-roles.ts'
import type { Scope } from './scope.ts'

const FLOATING_TYPES = [scalarIri('float'), scalarIri('double')]

/** Reports what breaks no rule of SAMM, but has no effect on the model or its payload. */
export function checkIgnoredStatements(scope: Scope): void {
  const { node, linker, kind } = scope
  if (isUseNode(node, linker)) return checkBrackets(scope)
  if (!kind) return checkNonElement(scope)
  if (node.iri === undefined && !node.parent) {
    reportIgnored(scope, scope.subject, 'nothing refers to it, and without a name nothing can')
  }
  checkExtraTypes(scope)
  if (kind === 'Trait') checkTraitDataType(scope)
  if (kind === 'RangeConstraint') checkBounds(scope)
}

function reportIgnored(
  scope: Scope,
  what: string,
  reason: string,
  at?: Located,
  remedy?: string,
): void {
  scope.report('ignored-statement', { what, reason, remedy }, at)
}

function reportStatement(
  scope: Scope,
  statement: Statement,
  reason: string,
  remedy?: string,
): void {
  const what = `The ${scope.short(statement.predicate)} of ${scope.subject}`
  reportIgnored(scope, what, reason, statement, remedy)
}

const statementsOf = ({ node }: Scope, ...predicates: string[]): Statement[] =>
  node.statements.filter(({ predicate }) => predicates.includes(predicate))

/** Brackets with `samm:property` say only how a Property is used. */
function checkBrackets(scope: Scope): void {
  const { node, linker } = scope
  const term = objectOf(node, samm.property)
  if (!term) return
  const property = scope.show(term)
  for (const statement of statementsOf(
    scope,
    samm.preferredName,
    samm.description,
    samm.see,
    samm.extends,
  )) {
    const reason = 'beside samm:property, brackets cannot redefine the Property'
    reportStatement(scope, statement, reason, `Move it to ${property} itself.`)
  }

  if (!linker.is(linker.nodeOf(term), 'AbstractProperty')) return
  // Outside an abstract Entity, the abstract Property itself has been reported.
  if (!linker.is(node.parent?.node, 'AbstractEntity')) return
  for (const statement of statementsOf(scope, ...MARKS.map(({ iri }) => iri))) {
    const { predicate } = statement
    if (predicate !== samm.payloadName && !isSet(node, predicate)) continue
    const reason = `${property} is abstract, and has no key of its own in a payload`
    reportStatement(scope, statement, reason, `Move it to each [ samm:extends ${property} ; ... ].`)
  }
}

/** A file may describe other things too, but not under a model's URN or with SAMM's attributes. */
function checkNonElement(scope: Scope): void {
  const { node, linker } = scope
  if (isMeantAsElement(node, linker) || objectOf(node, rdfs.subClassOf)) return
  const { iri, parent, statements } = node
  const hasElementUrn = iri !== undefined && iri.startsWith('urn:samm:') && localNameOf(iri) !== ''
  const isLoose =
    iri === undefined && !parent && statements.some(({ predicate }) => isBuiltIn(predicate))
  if (isLostAspect(node)) {
    scope.faults.push(diagnoseLostAspect(node))
    return
  }
  if (!hasElementUrn && !isLoose) return
  const remedy = 'Give it a name and a SAMM class, and check the @prefix lines.'
  reportIgnored(scope, scope.subject, 'it has no SAMM class as its type', node, remedy)
}

/** Beside a class of SAMM, a type under a SAMM URN that is no class is a slip. */
function checkExtraTypes(scope: Scope): void {
  const { node, linker } = scope
  for (const type of objectsOf(node, rdf.type)) {
    const isOfOtherVocabulary = type.kind === 'iri' && !type.iri.startsWith('urn:samm:')
    if (isOfOtherVocabulary || linker.kindGivenBy(type)) continue
    reportIgnored(scope, `The type ${scope.show(type)} of ${scope.subject}`, 'it is no class', type)
  }
}

/** A Trait may repeat the data type of its base, but cannot change it. */
function checkTraitDataType(scope: Scope): void {
  const { node, linker } = scope
  const [statement] = statementsOf(scope, samm.dataType)
  const own = statement && declaredTypeOf(node, linker)
  if (!own || !baseOf(node, linker) || own === leafTypeOf(node, linker)) return
  reportStatement(scope, statement, 'a Trait has the data type of its base Characteristic')
}

const isNotANumber = (term: Term): boolean =>
  term.kind === 'literal' && term.value.trim() === 'NaN' && FLOATING_TYPES.includes(term.datatype)

const BOUND_DEFINITIONS = [
  [sammC.lowerBoundDefinition, sammC.minValue],
  [sammC.upperBoundDefinition, sammC.maxValue],
] as const

function checkBounds(scope: Scope): void {
  for (const [definition, bound] of BOUND_DEFINITIONS) {
    const [statement] = statementsOf(scope, definition)
    if (statement && !objectOf(scope.node, bound))
      reportStatement(scope, statement, `there is no ${scope.short(bound)}`)
  }
  for (const statement of statementsOf(scope, sammC.minValue, sammC.maxValue)) {
    if (isNotANumber(statement.object))
      reportStatement(scope, statement, 'no number is above or below NaN')
  }
}

const SAMM_EQUIVALENTS = new Map([
  [`${RDFS}label`, samm.preferredName],
  [`${RDFS}comment`, samm.description],
  [`${RDFS}seeAlso`, samm.see],
])

/** Statements in other vocabularies are legal RDF, but reach no artifact. */
export function checkForeignStatements(scope: Scope): void {
  const { node, linker, kind } = scope
  if (!kind && !isUseNode(node, linker)) return
  for (const statement of node.statements) {
    const { predicate, object } = statement
    const word = predicate === rdf.type && object.kind === 'iri' ? object.iri : predicate
    if (word === rdf.type || word.startsWith('urn:samm:')) continue
    const isKnownType = predicate === rdf.type && linker.kindGivenBy(object) !== undefined
    // An instance's attributes are checked against its Entity.
    if (isKnownType || (kind === 'EntityInstance' && predicate !== rdf.type)) continue
    const instead = SAMM_EQUIVALENTS.get(word)
    const data = {
      subject: scope.subject,
      word: scope.short(word),
      instead: instead && scope.short(instead),
    }
    scope.report('foreign-statement', data, statement)
  }
}
