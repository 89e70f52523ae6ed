import { objectOf } from '../migrate/graph.ts'
import { tryUrn } from '../urn/urn.ts'
import { samm } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

/** Matters of style, on named elements. */
export function advise(scope: Scope): void {
  const { node, linker } = scope
  const urn = node.iri !== undefined && scope.kind ? tryUrn(node.iri) : undefined
  if (!urn) return
  const isLower = linker.is(
    node,
    'Property',
    'AbstractProperty',
    'Operation',
    'Unit',
    'QuantityKind',
  )
  const isUpper = linker.is(
    node,
    'Aspect',
    'Entity',
    'AbstractEntity',
    'Characteristic',
    'Constraint',
    'Event',
  )
  if (
    (isLower && !/^[a-z][a-zA-Z0-9]*$/.test(urn.name)) ||
    (isUpper && !/^[A-Z][a-zA-Z0-9]*$/.test(urn.name))
  ) {
    const joined = urn.name.replace(/[_-]+(.?)/g, (_, next: string) => next.toUpperCase())
    const suggestion = joined.replace(/^[A-Z]+(?![a-z])|^./, (start) =>
      isLower ? start.toLowerCase() : start.toUpperCase(),
    )
    scope.report('naming', {
      subject: scope.subject,
      convention: isLower ? 'lowerCamelCase' : 'UpperCamelCase',
      suggestion: suggestion === urn.name ? undefined : `:${suggestion}`,
    })
  }
  if (scope.kind === 'Aspect' && /[A-Z]/.test(urn.namespace))
    scope.report('naming', { subject: `The namespace ${urn.namespace}`, convention: 'lower case' })

  if (
    !linker.is(
      node,
      'Aspect',
      'Property',
      'AbstractProperty',
      'Entity',
      'AbstractEntity',
      'Operation',
      'Event',
    )
  )
    return
  const missing = [samm.preferredName, samm.description].filter(
    (attribute) => !objectOf(node, attribute),
  )
  if (missing.length)
    scope.report('undocumented', {
      subject: scope.subject,
      missing: missing.map((iri) => scope.short(iri)),
    })
}
