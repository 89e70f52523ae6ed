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

const CONVENTIONS: readonly Convention[] = [
  {
    name: 'lowerCamelCase',
    kinds: ['Property', 'AbstractProperty', 'Operation', 'Unit', 'QuantityKind'],
    pattern: /^[a-z][a-zA-Z0-9]*$/,
    recase: (start) => start.toLowerCase(),
  },
  {
    name: 'UpperCamelCase',
    kinds: ['Aspect', 'Entity', 'AbstractEntity', 'Characteristic', 'Constraint', 'Event'],
    pattern: /^[A-Z][a-zA-Z0-9]*$/,
    recase: (start) => start.toUpperCase(),
  },
]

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
  checkName(scope, urn.name)
  if (kind === 'Aspect' && /[A-Z]/.test(urn.namespace)) {
    scope.report('naming', { subject: `The namespace ${urn.namespace}`, convention: 'lower case' })
  }
  if (scope.is(...KINDS_TO_DOCUMENT)) checkDocumentation(scope)
}

function checkName(scope: Scope, name: string): void {
  const convention = CONVENTIONS.find(({ kinds }) => scope.is(...kinds))
  if (!convention || convention.pattern.test(name)) return
  const oneWord = name.replace(/[_-]+(.?)/g, (_, next: string) => next.toUpperCase())
  const better = oneWord.replace(START_OF_NAME, convention.recase)
  const suggestion = better === name ? undefined : `:${better}`
  scope.report('naming', { subject: scope.subject, convention: convention.name, suggestion })
}

function checkDocumentation(scope: Scope): void {
  const missing = [samm.preferredName, samm.description]
    .filter((attribute) => !objectOf(scope.node, attribute))
    .map((attribute) => scope.short(attribute))
  if (missing.length) scope.report('undocumented', { subject: scope.subject, missing })
}
