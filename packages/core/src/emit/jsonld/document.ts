import type { Quad } from '@rdfjs/types'
import { append, getOrCreate } from '../../common/maps.ts'
import type { Json } from '../../payload/shape.ts'
import { XSD } from '../../vocabulary/namespaces.ts'
import { rdf } from '../../vocabulary/terms.ts'
import { describeQuads } from '../../write/describe-quads.ts'
import type { Fact, RdfLiteral, RdfValue } from '../../write/rdf-values.ts'
import { Names } from './names.ts'

/** Flattened JSON-LD: each subject is a member of `@graph`, and refers to others by their `@id`. */
export type JsonLdDocument = {
  '@graph': Record<string, Json>[]
  '@context': Record<string, string>
}

/** Triples in the form that ESMF writes. `vocabulary` is the model's own namespace. */
export function toJsonLd(quads: readonly Quad[], vocabulary: string): JsonLdDocument {
  const names = new Names(quads, vocabulary)
  const blankIds = new Map<unknown, string>()
  const graph: Record<string, Json>[] = []

  function idOf(value: Exclude<RdfValue, { kind: 'literal' | 'list' }>): string {
    if (value.kind === 'iri') return names.id(value.iri)
    const identity = value.kind === 'label' ? value.label : value
    return getOrCreate(blankIds, identity, () => `_:b${blankIds.size}`)
  }

  function writeLiteral({ lexical, datatype, language }: RdfLiteral): Json {
    if (language) return { '@language': language, '@value': lexical }
    if (datatype === `${XSD}string`) return lexical
    // A number stays a text, since a JSON number would not keep its digits.
    return { '@value': lexical, '@type': names.term(datatype) }
  }

  function writeValue(value: RdfValue): Json {
    if (value.kind === 'literal') return writeLiteral(value)
    if (value.kind === 'list') return { '@list': value.items.map(writeValue) }
    const id = idOf(value)
    if (value.kind === 'node') addSubject(id, value.facts)
    return { '@id': id }
  }

  function addSubject(id: string, facts: readonly Fact[]): void {
    // A subject comes before the anonymous nodes in it.
    const position = graph.push({}) - 1
    const values = new Map<string, Json[]>([['@id', [id]]])
    for (const { predicate, object } of facts) {
      const isClass = predicate === rdf.type && object.kind === 'iri'
      if (isClass) append(values, '@type', names.term(object.iri))
      else append(values, names.term(predicate), writeValue(object))
    }
    const entries = [...values].map(([key, all]) => [key, all.length === 1 ? all[0] : all])
    graph[position] = Object.fromEntries(entries) as Record<string, Json>
  }

  for (const { subject, facts } of describeQuads(quads)) addSubject(idOf(subject), facts)
  return { '@graph': graph, '@context': names.context }
}
