import type { IriTerm, Node, Term } from '../migrate/graph.ts'
import { compareVersions, readUrn } from '../urn/urn.ts'
import { classNamed } from '../vocabulary/classes.ts'
import { scalarNamed } from '../vocabulary/datatypes.ts'
import { isBuiltIn, SAMM_C, SAMM_E, type SammVersion } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import { SAMM_WORDS } from '../vocabulary/words.ts'
import { isUntypedElement } from './node-roles.ts'
import type { Scope } from './scope.ts'
import { suggestTarget } from './suggestions.ts'

/**
 * Whether a reference that has no node is meant to have one. Any other IRI is a value of the wrong
 * sort.
 */
export const isDangling = (iri: string): boolean =>
  iri.startsWith('urn:samm:') && !SAMM_WORDS.has(iri) && !scalarNamed(iri)

/**
 * The node that a reference leads to. `reported` where it is missing or untyped, since that fault
 * stands on its own.
 */
export function resolveReference(
  scope: Scope,
  term: Term,
  predicate: string,
  blocks: boolean,
): Node | undefined | 'reported' {
  if (term.kind === 'iri') checkVersionOf(scope, term)
  const target = scope.linker.nodeOf(term)
  if (target) return isUntypedElement(target, scope.linker) ? 'reported' : target
  if (term.kind !== 'iri' || !isDangling(term.iri)) return undefined
  reportUnresolved(scope, term, predicate, blocks)
  return 'reported'
}

/** Reports a reference that leads nowhere, or the fault of the file that should define it. */
export function reportUnresolved(
  scope: Scope,
  term: IriTerm,
  predicate: string,
  blocks: boolean,
): void {
  const { iri, document } = term
  const miss = scope.linker.missOf(iri, document)
  if (miss?.unreadable) {
    scope.faults.push(...miss.unreadable.document.diagnostics)
    return
  }
  const urn = readUrn(iri)
  if (typeof urn === 'string' && blocks && !isBuiltIn(iri)) {
    return scope.report('invalid-urn', { urn: iri, reason: urn }, term)
  }
  const suggestion = suggestTarget(scope, term, miss)
  const data = {
    subject: scope.subject,
    attribute: predicate === rdf.type ? 'its type' : scope.short(predicate),
    reference: scope.short(iri),
    urn: iri,
    blocks,
    tried: miss ? ['this file', ...miss.tried] : [],
    suggestion: suggestion && scope.short(suggestion),
  }
  scope.report('unresolved', data, term)
}

const ELEMENTS_SINCE_2_2 = new Set([`${SAMM_C}Reference`, `${SAMM_E}Quantity`, `${SAMM_E}unit`])

/** The version of SAMM that brought a class or a built-in element, where that is known. */
export const firstVersionOf = (iri: string): SammVersion | undefined =>
  ELEMENTS_SINCE_2_2.has(iri) ? '2.2.0' : classNamed(iri)?.since

/** Reports a word that came with a later version of SAMM than its file has. */
export function checkVersionOf(scope: Scope, term: IriTerm): void {
  const { version } = term.document
  const since = firstVersionOf(term.iri)
  if (!since || !version || compareVersions(since, version) <= 0) return
  // Migration itself makes abstract Properties out of refined ones, at the place of their subject.
  if (term.start === scope.node.start) return
  scope.report('newer-word', { word: scope.short(term.iri), since, version }, term)
}
