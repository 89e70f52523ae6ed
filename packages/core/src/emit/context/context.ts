import { getOrThrow } from '../../common/maps.ts'
import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import { LIMITS } from '../../vocabulary/limits.ts'
import { findFaults, whyUndefinable } from './faults.ts'
import { Terms, type Scope, type Term } from './terms.ts'

/** Spread it into a payload, and that is JSON-LD. */
export type PayloadContext = { '@context': Record<string, unknown> | Record<string, unknown>[] }

type Entry = readonly [key: string, definition: unknown]

/**
 * The contexts of Verifiable Credentials protect these terms. Only a scoped context may give them
 * another meaning.
 */
const PROTECTED = new Set(
  'id type name description mediaType digestSRI digestMultibase aud cnf exp iat iss jku kid nbf sub'.split(
    ' ',
  ),
)

/** JSON-LD takes the `urn:` in the definition of a term `urn` for a reference to itself. */
const URN = 'urn:samm:'
const URN_PREFIX = 'urn-samm'

function toContext(entries: readonly Entry[]): PayloadContext['@context'] {
  const context = Object.fromEntries(entries)
  return Object.hasOwn(context, 'urn') ? [{ [URN_PREFIX]: URN }, context] : context
}

/**
 * A key with one meaning is defined once, at the top. Any other is defined in the scoped context of
 * each key that leads to it.
 */
class ContextBuilder {
  readonly inherited = new Set<Term>()
  readonly #terms: Terms
  /** The terms whose scoped contexts are being written. */
  readonly #around = new Set<Term>()
  #size = 0

  constructor(terms: Terms) {
    this.#terms = terms
  }

  get isTooLarge(): boolean {
    return this.#size > LIMITS.payloadSize
  }

  defineAll(): Entry[] {
    const { root, byKey } = this.#terms
    const unscoped = [...byKey.values()].flat().filter((term) => !this.#isScoped(term))
    return this.#defineEach([...root, ...unscoped])
  }

  #isScoped({ key }: Term): boolean {
    return PROTECTED.has(key) || getOrThrow(this.#terms.byKey, key).length > 1
  }

  /** Of several terms with one key, the first counts. */
  #defineEach(terms: readonly Term[]): Entry[] {
    const definitions = new Map<string, unknown>()
    for (const term of terms) {
      if (definitions.has(term.key) || whyUndefinable(term) || this.isTooLarge) continue
      // A scoped context also holds for all that lies deeper, which is what ends a recursion.
      if (this.#around.has(term)) this.inherited.add(term)
      else definitions.set(term.key, this.#define(term))
    }
    return [...definitions]
  }

  #define(term: Term): object {
    const { key, iri, coercion, inner } = term
    // The indentation of a definition grows with its depth, and so it counts for more.
    this.#size += 1 + this.#around.size
    this.#around.add(term)
    const scoped = inner ? this.#defineScoped(inner) : []
    this.#around.delete(term)
    const definition = {
      '@id': iri,
      ...coercion,
      ...(scoped.length > 0 && { '@context': toContext(scoped) }),
    }
    return key === 'urn' ? withUrnPrefix(definition) : definition
  }

  #defineScoped(scope: Scope): Entry[] {
    return this.#defineEach([...scope].filter((term) => this.#isScoped(term)))
  }
}

function withUrnPrefix(definition: object): object {
  const shorten = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(URN, `${URN_PREFIX}:`) : value
  return Object.fromEntries(Object.entries(definition).map(([key, each]) => [key, shorten(each)]))
}

export function buildContext(aspect: Aspect): Result<PayloadContext> {
  const { name, urn, place } = aspect
  const terms = new Terms(payloadOf(aspect).root)
  const builder = new ContextBuilder(terms)
  const definitions = builder.defineAll()
  if (builder.isTooLarge) return failure([diagnostic('context-too-large', { name }, place)])

  // This lets a payload state its class, as `"@type": "Movement"`.
  const ofAspect: Entry[] = terms.byKey.has(name) ? [] : [[name, { '@id': urn }]]
  const context = toContext([['@version', 1.1], ...ofAspect, ...definitions])
  return success({ '@context': context }, findFaults(terms, builder.inherited))
}
