import { getOrCreate } from '@samm/core/common/maps.ts'
import { migrateIri } from '@samm/core/migrate/terms.ts'
import type { Span } from '@samm/core/parse/lines.ts'
import type { TurtleTree } from '@samm/core/parse/syntax.ts'
import { TermReader } from '@samm/core/parse/terms.ts'
import { isOneOf, type Token } from '@samm/core/parse/tokens.ts'
import { scalarIri } from '@samm/core/vocabulary/datatypes.ts'

/** A place where an IRI is written, in any form. */
export interface Name extends Span {
  /** In full, and migrated. */
  readonly iri: string
}

const CURIE = scalarIri('curie')

/** The text of a `samm:curie`, such as "unit:metre", as the prefixed name that it is. */
function readCurie(literal: Token | undefined): Token | undefined {
  const [whole, prefix = '', value = ''] = /^([^:\s]*):(\S+)$/.exec(literal?.value ?? '') ?? []
  if (!literal || literal.end - literal.start !== `"${whole}"`.length) return undefined
  return { type: 'prefixed', prefix, value, start: literal.start + 1, end: literal.end - 1 }
}

/**
 * The names outside the directives, in order. They come from the tokens, since the tree lacks what
 * a broken statement has out of place, and a rename must not miss that.
 */
export function findNames(tree: TurtleTree, tokens: readonly Token[]): Name[] {
  const directives = tree.statements.filter((statement) => statement.kind !== 'block')
  const directivesByIri = new Map(directives.map((directive) => [directive.iri.start, directive]))
  const terms = new TermReader()
  const migrated = new Map<string, string>()
  const names: Name[] = []

  function toName(token: Token): Name {
    const { iri, start, end } = terms.readIri(token)
    return { iri: getOrCreate(migrated, iri, () => migrateIri(iri)), start, end }
  }

  for (const [index, token] of tokens.entries()) {
    const directive = directivesByIri.get(token.start)
    if (directive) terms.declare(directive)
    if (directive || !isOneOf(token, 'prefixed', 'IRI', 'type', 'typeIRI')) continue
    const name = toName(token)
    const curie = name.iri === CURIE ? readCurie(tokens[index - 1]) : undefined
    if (curie) names.push(toName(curie))
    names.push(name)
  }
  return names
}

/** A cursor just after a name is still at it. */
export const nameAt = (names: readonly Name[], offset: number): Name | undefined =>
  names.findLast(({ start, end }) => start <= offset && offset <= end)
