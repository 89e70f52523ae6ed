import { diagnostic, inOrder, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Scope, Term, Terms } from './terms.ts'

/** Why JSON-LD allows no definition of a term, if that is so. */
export function whyUndefinable({ key, iri }: Term): string | undefined {
  if (!iri) return 'its Property has no URN'
  if (/^@[a-zA-Z]+$/.test(key)) return 'JSON-LD keeps such names for its keywords'
  return /^$|[:/]/.test(key) ? 'JSON-LD reads it as an IRI' : undefined
}

/** A scope, and all that lie inside it at any depth. */
function scopesFrom(start: Scope): Set<Scope> {
  const scopes = new Set([start])
  for (const scope of scopes) {
    for (const { inner } of scope) if (inner) scopes.add(inner)
  }
  return scopes
}

const hasRival = (scope: Scope, term: Term): boolean =>
  [...scope].some((other) => other !== term && other.key === term.key)

/** The terms of a scope whose key an earlier term has. */
function listShadowed(scope: Scope): Term[] {
  const firsts = new Map([...scope].reverse().map((term) => [term.key, term]))
  return [...scope].filter((term) => firsts.get(term.key) !== term)
}

/** Whether a key gets another meaning on a way that leads from its value back to itself. */
function isRedefinedInRecursion(term: Term): boolean {
  if (!term.inner) return false
  const withRival = [...scopesFrom(term.inner)].filter((scope) => hasRival(scope, term))
  return withRival.some((scope) => [...scopesFrom(scope)].some((later) => later.has(term)))
}

/**
 * Where a key stands in its own value, jsonld.js applies the inner key's scoped context one level
 * too early. That matters if it redefines a key of that level.
 */
function isRedefinedEarly({ key, inner }: Term): boolean {
  if (!inner) return false
  const repeated = [...inner].find((term) => term.key === key)
  return [...(repeated?.inner ?? [])].some((deeper) => hasRival(inner, deeper))
}

/**
 * A warning for each key that the context cannot give its right meaning everywhere. `inherited`
 * are the terms that a recursion takes over from further out.
 */
export function findFaults({ root, byKey }: Terms, inherited: ReadonlySet<Term>): Diagnostic[] {
  const shadowed = new Set([...scopesFrom(root)].flatMap(listShadowed))

  function findFault(term: Term): Diagnostic | undefined {
    const { key, element } = term
    const place = element?.place
    const reason = whyUndefinable(term)
    if (reason) return diagnostic('context-key-left-out', { key, reason }, place)
    if (shadowed.has(term)) {
      return diagnostic('context-key-ambiguous', { key, among: 'variants' }, place)
    }
    if (inherited.has(term) && isRedefinedInRecursion(term)) {
      return diagnostic('context-key-ambiguous', { key, among: 'recursion' }, place)
    }
    return isRedefinedEarly(term) ? diagnostic('context-key-nested', { key }, place) : undefined
  }

  return inOrder([...byKey.values()].flat().flatMap((term) => findFault(term) ?? []))
}
