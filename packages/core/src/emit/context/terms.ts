import { append, getOrCreate } from '../../common/maps.ts'
import { isSameJson } from '../../common/same-json.ts'
import type { Described } from '../../model/elements.ts'
import type { EitherShape, Field, ObjectShape, Shape } from '../../payload/shape.ts'
import { choicesOf } from '../../payload/variants.ts'
import { scalarIri } from '../../vocabulary/datatypes.ts'
import { sammC } from '../../vocabulary/terms.ts'

/** How JSON-LD is to read the value of a key. */
export type Coercion = {
  readonly '@type'?: string
  readonly '@container'?: '@list' | '@set' | '@language'
}

/** One meaning of a key. Equal meanings are one object. */
export interface Term {
  readonly key: string
  /** An anonymous Property has none. */
  readonly iri?: string
  readonly coercion: Coercion
  /** The keys of its value, if that is an object or a collection of objects. */
  readonly inner?: Scope
  /** The Property or the Either, for diagnostics. */
  readonly element?: Described
}

/** The keys that one object can have. Entities that extend an abstract one may repeat a key. */
export type Scope = Set<Term>

/** What a value is once its collections and Enumerations are taken off. */
function memberOf(shape: Shape): Exclude<Shape, { kind: 'array' | 'enum' }> {
  if (shape.kind === 'array') return memberOf(shape.items)
  return shape.kind === 'enum' ? shape.of : shape
}

function coercionOf(shape: Shape): Coercion {
  const member = memberOf(shape)
  if (member.kind === 'text') {
    // JSON-LD has no collection of language maps, and would drop their keys.
    return shape.kind === 'array' ? { '@type': '@json' } : { '@container': '@language' }
  }
  const type = member.kind === 'scalar' ? { '@type': scalarIri(member.type) } : {}
  if (shape.kind !== 'array') return type
  // A set forgets order and repeats, and merges the collections in it.
  const isSet = shape.unique && !shape.ordered && shape.items.kind !== 'array'
  return { ...type, '@container': isSet ? '@set' : '@list' }
}

/** The keys of a payload with their meanings, as a graph that may have cycles. */
export class Terms {
  readonly root: Scope
  /** All meanings of each key, in the order of first use. */
  readonly byKey = new Map<string, Term[]>()
  readonly #scopes = new Map<ObjectShape | EitherShape, Scope>()
  /** Scopes get their terms from a queue, so a recursion needs no special case. */
  readonly #pending: (() => void)[] = []

  constructor(root: ObjectShape) {
    this.root = this.#scopeOf(root, () => this.#termsOfFields(root.fields))
    for (const fill of this.#pending) fill()
  }

  #scopeOf(owner: ObjectShape | EitherShape, listTerms: () => Term[]): Scope {
    return getOrCreate(this.#scopes, owner, () => {
      const scope: Scope = new Set()
      this.#pending.push(() => listTerms().forEach((term) => scope.add(term)))
      return scope
    })
  }

  #scopeInside(shape: Shape): Scope | undefined {
    const member = memberOf(shape)
    if (member.kind === 'entity') {
      const fields = (): Field[] => choicesOf(member).flatMap((object) => object.fields)
      return this.#scopeOf(member.object, () => this.#termsOfFields(fields()))
    }
    if (member.kind !== 'either') return undefined
    return this.#scopeOf(member, () => [
      this.#termOf('left', sammC.left, member.left, member.base),
      this.#termOf('right', sammC.right, member.right, member.base),
    ])
  }

  #termsOfFields(fields: readonly Field[]): Term[] {
    return fields.map(({ key, property, shape }) =>
      this.#termOf(key, property.urn ?? property.extends?.urn, shape, property),
    )
  }

  #termOf(key: string, iri: string | undefined, shape: Shape, element?: Described): Term {
    const term = { key, iri, coercion: coercionOf(shape), inner: this.#scopeInside(shape), element }
    const known = this.byKey.get(key)?.find((other) => isSameMeaning(term, other))
    if (!known) append(this.byKey, key, term)
    return known ?? term
  }
}

const isSameMeaning = (a: Term, b: Term): boolean =>
  a.iri === b.iri && a.inner === b.inner && isSameJson(a.coercion, b.coercion)
