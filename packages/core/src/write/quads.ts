import type { BlankNode, Quad, Quad_Object, Quad_Subject } from '@rdfjs/types'
import { loadDataFactory } from '@samm/host/libraries.cjs'
import { unwrapAndWarn } from '../diagnostics/option-checks.ts'
import { rdf } from '../vocabulary/terms.ts'
import { checkElements, checkSerialiseOptions, membersOf } from './argument-checks.ts'
import { describeElements, type Serialisable, type SerialiseOptions } from './describe.ts'
import type { Fact, RdfValue } from './rdf-values.ts'

/**
 * Elements as RDF/JS quads of the latest SAMM version, in the default graph. Throws a `SammError`
 * for a wrong argument.
 */
export function toQuads(input: Serialisable, options?: SerialiseOptions): Quad[] {
  const checked = unwrapAndWarn(checkSerialiseOptions(options))
  const elements = checkElements(membersOf(input)).unwrap()
  const { blankNode, literal, namedNode, quad } = loadDataFactory()
  const quads: Quad[] = []
  let blankNodes = 0
  const newNode = (): BlankNode => blankNode(`node${++blankNodes}`)

  function add<Subject extends Quad_Subject>(subject: Subject, facts: readonly Fact[]): Subject {
    for (const { predicate, object } of facts) {
      quads.push(quad(subject, namedNode(predicate), termOf(object)))
    }
    return subject
  }

  function prepend(rest: Quad_Object, item: RdfValue): Quad_Object {
    const cell = add(newNode(), [{ predicate: rdf.first, object: item }])
    quads.push(quad(cell, namedNode(rdf.rest), rest))
    return cell
  }

  function termOf(value: RdfValue): Quad_Object {
    switch (value.kind) {
      case 'iri':
        return namedNode(value.iri)
      case 'label':
        return blankNode(value.label)
      case 'list':
        return value.items.reduceRight(prepend, namedNode(rdf.nil))
      case 'node':
        return add(newNode(), value.facts)
      case 'literal':
        return literal(value.lexical, value.language ?? namedNode(value.datatype))
    }
  }

  for (const { subject, facts } of describeElements(elements, checked)) {
    add(termOf(subject) as Quad_Subject, facts)
  }
  return quads
}
