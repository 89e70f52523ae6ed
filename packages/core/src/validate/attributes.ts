import { objectOf, objectsOf, type Statement } from '../migrate/graph.ts'
import { MARKS, type Attribute } from '../vocabulary/classes.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { checkValue, describeExpected } from './attribute-values.ts'
import type { Scope } from './scope.ts'
import { nearestIri } from './suggestions.ts'

/**
 * The statements that have a SAMM URN as an attribute which the class lacks, each with the
 * attribute that may be meant.
 */
type UnknownStatements = Map<Statement, string | undefined>

const FIXED_BY_CLASS = /:meta-meta-model:[\d.]+#(ordered|allowDuplicates)$/

/** Holds a node to the attributes that the vocabulary table gives its class. */
export function checkAttributes(scope: Scope, attributes: readonly Attribute[]): void {
  const unknown = findUnknownStatements(scope, attributes)
  for (const attribute of attributes) checkAttribute(scope, attribute, unknown)
  if (scope.is('Collection')) checkMemberTypeIsGiven(scope, unknown)
  for (const [statement, meant] of unknown) reportUnknown(scope, statement, meant)
}

function findUnknownStatements(scope: Scope, attributes: readonly Attribute[]): UnknownStatements {
  const unknown: UnknownStatements = new Map()
  // The attributes of an instance are its Entity's Properties, which are checked with it.
  if (scope.kind === 'EntityInstance') return unknown
  for (const statement of scope.node.statements) {
    const { predicate } = statement
    if (attributes.some(({ iri }) => iri === predicate) || !predicate.startsWith('urn:samm:'))
      continue
    const allowed = attributes.filter(({ max }) => max > 0).map(({ iri }) => iri)
    unknown.set(statement, nearestIri(predicate, allowed))
  }
  return unknown
}

/**
 * A misspelt attribute and the missing one are one fault, so the statement is no longer unknown.
 */
function takeMisspelt(unknown: UnknownStatements, ...missing: string[]): Statement | undefined {
  for (const [statement, meant] of unknown) {
    if (meant === undefined || !missing.includes(meant)) continue
    unknown.delete(statement)
    return statement
  }
  return undefined
}

function checkAttribute(scope: Scope, attribute: Attribute, unknown: UnknownStatements): void {
  const { iri, min, max } = attribute
  let count = 0
  for (const statement of scope.node.statements) {
    if (statement.predicate !== iri) continue
    count++
    if (count === max + 1) reportTooMany(scope, attribute, statement)
    if (max > 0) checkValue(scope, attribute, statement.object)
  }
  if (count < min) reportMissing(scope, attribute, takeMisspelt(unknown, iri))
  if (count > 1 && attribute.value.kind === 'text') checkLanguagesDiffer(scope, iri)
}

function checkMemberTypeIsGiven(scope: Scope, unknown: UnknownStatements): void {
  const { node } = scope
  if (objectOf(node, samm.dataType) || objectOf(node, sammC.elementCharacteristic)) return
  const wanted = [samm.dataType, sammC.elementCharacteristic]
  const slip = takeMisspelt(unknown, ...wanted)
  const misspelt = slip && scope.short(slip.predicate)
  const meant = slip && nearestIri(slip.predicate, wanted)
  const data = { subject: scope.subject, misspelt, suggestion: meant && scope.short(meant) }
  scope.report('missing-member-type', data, slip)
}

function reportUnknown(scope: Scope, statement: Statement, meant: string | undefined): void {
  const { predicate, object } = statement
  const data = { subject: scope.subject, attribute: scope.short(predicate) }
  // The class of a collection says whether it is ordered, and whether members may repeat.
  if (scope.is('Collection') && FIXED_BY_CLASS.test(predicate)) {
    return scope.report('too-many-values', { ...data, max: 0, actual: 1, blocks: false }, statement)
  }
  const mark = MARKS.find(({ iri }) => iri === predicate)
  if (mark && scope.is('Property', 'AbstractProperty')) {
    const isValid = scope.passes(() => checkValue(scope, mark, object))
    if (isValid) scope.report('misplaced-mark', data, statement)
    return
  }
  // SAMM checks the value of a payload name wherever it stands.
  if (mark?.iri === samm.payloadName) {
    const isValid = scope.passes(() => checkValue(scope, { ...mark, descriptive: true }, object))
    if (!isValid) return
  }
  scope.report('unknown-attribute', { ...data, suggestion: meant && scope.short(meant) }, statement)
}

function reportTooMany(scope: Scope, attribute: Attribute, firstExtra: Statement): void {
  const { iri, max, descriptive } = attribute
  const data = {
    subject: scope.subject,
    attribute: scope.short(iri),
    max,
    actual: objectsOf(scope.node, iri).length,
    blocks: !descriptive,
  }
  scope.report('too-many-values', data, max > 0 ? firstExtra.object : firstExtra)
}

function reportMissing(scope: Scope, attribute: Attribute, slip: Statement | undefined): void {
  const { subject } = scope
  const misspelt = slip && scope.short(slip.predicate)
  if (attribute.iri === samm.dataType) {
    return scope.report('missing-data-type', { subject, misspelt }, slip)
  }
  // A Trait without Constraints is just its base, unless a misspelt one would be lost. A
  // StructuredValue is just a string.
  const canDoWithout = attribute.iri === sammC.constraint ? !slip : scope.kind === 'StructuredValue'
  const data = {
    subject,
    attribute: scope.short(attribute.iri),
    expected: describeExpected(scope, attribute),
    misspelt,
    blocks: !attribute.descriptive && !canDoWithout,
  }
  scope.report('missing-attribute', data, slip)
}

function checkLanguagesDiffer(scope: Scope, iri: string): void {
  const seen = new Set<string>()
  for (const text of objectsOf(scope.node, iri)) {
    if (text.kind !== 'literal' || !text.language) continue
    const { language } = text
    if (seen.has(language)) {
      const data = { subject: scope.subject, attribute: scope.short(iri), language }
      scope.report('repeated-language', data, text)
    }
    seen.add(language)
  }
}
