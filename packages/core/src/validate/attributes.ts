import { objectOf, type Statement } from '../migrate/graph.ts'
import { MARKS, type Attribute } from '../vocabulary/classes.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { checkValue, expectedOf } from './attribute-values.ts'
import { nearestIri } from './references.ts'
import type { Scope } from './scope.ts'

/** Holds a node to the attributes that the vocabulary table gives its class. */
export function checkAttributes(scope: Scope, attributes: readonly Attribute[]): void {
  const { node } = scope
  const strays = node.statements.filter(
    ({ predicate }) => !attributes.some(({ iri }) => iri === predicate) && isBuiltIn(predicate),
  )
  const allowed = strays.length ? attributes.filter(({ max }) => max > 0).map(({ iri }) => iri) : []
  const meant = new Map(strays.map((stray) => [stray, nearestIri(stray.predicate, allowed)]))
  /** A misspelt attribute and the missing one are one fault. */
  const takeMisspelt = (...iris: string[]): Statement | undefined => {
    const stray = strays.find((each) => iris.includes(meant.get(each) ?? ''))
    return stray && meant.delete(stray) ? stray : undefined
  }

  for (const attribute of attributes) {
    let count = 0
    for (const { predicate, object } of node.statements) {
      if (predicate !== attribute.iri) continue
      if (++count === attribute.max + 1) reportTooMany(scope, attribute)
      if (attribute.max > 0) checkValue(scope, attribute, object)
    }
    if (count < attribute.min) reportMissing(scope, attribute, takeMisspelt(attribute.iri))
    if (count > 1 && attribute.value.kind === 'text') checkLanguages(scope, attribute.iri)
  }
  if (
    scope.linker.is(node, 'Collection') &&
    !objectOf(node, samm.dataType) &&
    !objectOf(node, sammC.elementCharacteristic)
  ) {
    const stray = takeMisspelt(samm.dataType, sammC.elementCharacteristic)
    scope.report(
      'missing-member-type',
      { subject: scope.subject, misspelt: stray && scope.short(stray.predicate) },
      stray,
    )
  }
  // The attributes of an instance are its Entity's Properties, which are checked with it.
  if (scope.kind === 'EntityInstance') return
  for (const [stray, suggestion] of meant) reportStray(scope, stray, suggestion)
}

function reportStray(scope: Scope, stray: Statement, suggestion: string | undefined): void {
  const data = { subject: scope.subject, attribute: scope.short(stray.predicate) }
  const mark = MARKS.find(({ iri }) => iri === stray.predicate)
  const isHeeded = mark && scope.linker.is(scope.node, 'Property', 'AbstractProperty')
  const before = scope.faults.length
  // SAMM checks the value of a payload name wherever it stands.
  if (isHeeded) checkValue(scope, mark, stray.object)
  else if (mark?.iri === samm.payloadName)
    checkValue(scope, { ...mark, descriptive: true }, stray.object)
  if (scope.faults.length > before) return
  if (isHeeded) scope.report('misplaced-mark', data, stray)
  else
    scope.report(
      'unknown-attribute',
      { ...data, suggestion: suggestion && scope.short(suggestion) },
      stray,
    )
}

function reportTooMany(scope: Scope, { iri, max, descriptive }: Attribute): void {
  const statements = scope.node.statements.filter(({ predicate }) => predicate === iri)
  const data = {
    subject: scope.subject,
    attribute: scope.short(iri),
    max,
    actual: statements.length,
    blocks: !descriptive,
  }
  scope.report('too-many-values', data, max ? statements[max]!.object : statements[0])
}

function reportMissing(scope: Scope, attribute: Attribute, stray: Statement | undefined): void {
  const { subject } = scope
  const misspelt = stray && scope.short(stray.predicate)
  if (attribute.iri === samm.dataType)
    return scope.report('missing-data-type', { subject, misspelt }, stray)
  // A Trait without Constraints is just its base, unless a misspelt one would be lost. A StructuredValue is just a string.
  const isSpare = attribute.iri === sammC.constraint ? !stray : scope.kind === 'StructuredValue'
  const blocks = !attribute.descriptive && !isSpare
  scope.report(
    'missing-attribute',
    {
      subject,
      attribute: scope.short(attribute.iri),
      expected: expectedOf(scope, attribute),
      misspelt,
      blocks,
    },
    stray,
  )
}

function checkLanguages(scope: Scope, iri: string): void {
  const seen = new Set<string>()
  for (const { predicate, object } of scope.node.statements) {
    if (predicate !== iri || object.kind !== 'literal' || !object.language) continue
    if (seen.has(object.language))
      scope.report(
        'repeated-language',
        { subject: scope.subject, attribute: scope.short(iri), language: object.language },
        object,
      )
    seen.add(object.language)
  }
}
