import type { DataOf } from '../diagnostics/diagnostic.ts'
import { objectOf } from '../migrate/graph.ts'
import type { Kind } from '../resolve/linker.ts'
import { tryUrn } from '../urn/urn.ts'
import { samm } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

interface Convention {
  readonly name: string
  readonly kinds: readonly Kind[]
  readonly pattern: RegExp
  readonly recase: (start: string) => string
}

const LOWER_CAMEL_CASE: Convention = {
  name: 'lowerCamelCase',
  kinds: ['Property', 'AbstractProperty', 'Operation', 'Unit', 'QuantityKind'],
  pattern: /^[a-z][a-zA-Z0-9]*$/,
  recase: (start) => start.toLowerCase(),
}

const UPPER_CAMEL_CASE: Convention = {
  name: 'UpperCamelCase',
  kinds: ['Aspect', 'Entity', 'AbstractEntity', 'Characteristic', 'Constraint', 'Event'],
  pattern: /^[A-Z][a-zA-Z0-9]*$/,
  recase: (start) => start.toUpperCase(),
}

const KINDS_TO_DOCUMENT: readonly Kind[] = [
  'Aspect',
  'Property',
  'AbstractProperty',
  'Entity',
  'AbstractEntity',
  'Operation',
  'Event',
]

/** An acronym at the start of a name, or else its first letter. */
const START_OF_NAME = /^[A-Z]+(?![a-z])|^./

/** Matters of style, on named elements. */
export function checkStyle(scope: Scope): void {
  const { node, kind } = scope
  const urn = kind && node.iri !== undefined ? tryUrn(node.iri) : undefined
  if (!urn) return
  const misnaming = findMisnaming(scope, urn.name)
  if (misnaming) scope.report('naming', misnaming)
  if (kind === 'Aspect' && /[A-Z]/.test(urn.namespace)) {
    scope.report('naming', { subject: `The namespace ${urn.namespace}`, convention: 'lower case' })
  }
  if (scope.is(...KINDS_TO_DOCUMENT)) checkDocumentation(scope)
}

/** SAMM has no convention for instances and values. `everyKind` names them like classes. */
export function findMisnaming(
  scope: Scope,
  name: string,
  { everyKind = false } = {},
): DataOf<'naming'> | undefined {
  const ofSamm = [LOWER_CAMEL_CASE, UPPER_CAMEL_CASE].find(({ kinds }) => scope.is(...kinds))
  const convention = everyKind ? (ofSamm ?? UPPER_CAMEL_CASE) : ofSamm
  if (!convention || convention.pattern.test(name)) return undefined
  const oneWord = name.replace(/[_-]+(.?)/g, (_, next: string) => next.toUpperCase())
  const better = oneWord.replace(START_OF_NAME, convention.recase)
  const suggestion = better === name ? undefined : `:${better}`
  return { subject: scope.subject, convention: convention.name, suggestion }
}

function checkDocumentation(scope: Scope): void {
  const missing = [samm.preferredName, samm.description]
    .filter((attribute) => !objectOf(scope.node, attribute))
    .map((attribute) => scope.short(attribute))
  if (missing.length) scope.report('undocumented', { subject: scope.subject, missing })
}
