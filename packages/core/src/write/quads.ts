import type { BlankNode, Quad, Quad_Object, Quad_Subject } from '@rdfjs/types'
import { loadDataFactory } from '@samm/host/libraries.cjs'
import { scalarIri } from '../vocabulary/datatypes.ts'
import { RDF } from '../vocabulary/namespaces.ts'
import { describe, type Serialisable, type SerialiseOptions } from './document.ts'
import type { Fact, RdfValue } from './facts.ts'

/** Elements as RDF/JS quads of the latest SAMM version, in the default graph. */
export function toQuads(input: Serialisable, options: SerialiseOptions = {}): Quad[] {
  const { blankNode, literal, namedNode, quad } = loadDataFactory()
  const quads: Quad[] = []
  let blankNodes = 0
  const newNode = (): BlankNode => blankNode(`node${++blankNodes}`)

  function add<Subject extends Quad_Subject>(subject: Subject, facts: readonly Fact[]): Subject {
    for (const { predicate, object } of facts)
      quads.push(quad(subject, namedNode(predicate), termOf(object)))
    return subject
  }

  function prepend(rest: Quad_Object, item: RdfValue): Quad_Object {
    const cell = add(newNode(), [{ predicate: `${RDF}first`, object: item }])
    quads.push(quad(cell, namedNode(`${RDF}rest`), rest))
    return cell
  }

  function termOf(value: RdfValue): Quad_Object {
    switch (value.kind) {
      case 'iri':
        return namedNode(value.iri)
      case 'label':
        return blankNode(value.label)
      case 'list':
        return value.items.reduceRight(prepend, namedNode(`${RDF}nil`))
      case 'node':
        return add(newNode(), value.facts)
      case 'Literal':
        return literal(value.lexical, value.language ?? namedNode(scalarIri(value.dataType)))
    }
  }

  for (const { subject, facts } of describe(input, options))
    add(termOf(subject) as Quad_Subject, facts)
  return quads
}
