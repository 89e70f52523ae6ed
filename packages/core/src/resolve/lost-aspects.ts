import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { nearest } from '../diagnostics/suggest.ts'
import {
  leavesOf,
  locationOf,
  objectsOf,
  type Document,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import { classNamed } from '../vocabulary/classes.ts'
import { isBuiltIn, SAMM, shortIri } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'

const ASPECT = `${SAMM}Aspect`

/** The end of an IRI or text, whatever is wrong with its prefix. A version may lack its `#`. */
const lastWordOf = (text: string): string => text.replace(/^.*[#:/][\d.]*/s, '')

function textOf(term: Term): string {
  if (term.kind === 'iri') return term.iri
  return term.kind === 'literal' ? term.value : ''
}

function resembles(type: Term, className: string): boolean {
  const word = lastWordOf(textOf(type))
  return word === className || nearest(word, [className]).length > 0
}

const hasAttribute = (node: Node, ...names: string[]): boolean =>
  node.statements.some(({ predicate }) => names.includes(lastWordOf(predicate)))

const isAspectType = (type: Term): boolean => type.kind === 'iri' && type.iri === ASPECT

/** One of SAMM's classes, or an Entity or class of the file. */
const isKnownType = (type: Term): boolean =>
  type.kind === 'iri' && (classNamed(type.iri) !== undefined || type.document.named.has(type.iri))

function isReferredTo({ iri, document }: Node): boolean {
  const refersToIt = (node: Node): boolean =>
    node.statements.some(({ object }) => leavesOf(object).some((term) => textOf(term) === iri))
  return document.nodes.some(refersToIt)
}

/** Whether a node's type looks like a slip for `samm:Aspect`. */
function hasMisspeltType(node: Node, types: readonly Term[]): boolean {
  const type = types.find((each) => resembles(each, 'Aspect'))
  if (!type) return false
  // Another file may well define an Entity of that name.
  return isBuiltIn(textOf(type)) || hasAttribute(node, 'properties', 'operations', 'events')
}

/** Whether a node has the attributes of an Aspect, and is not likely to be an Entity. */
function hasAttributesOfAspect(node: Node, types: readonly Term[]): boolean {
  if (node.iri === undefined || !types.every((type) => isBuiltIn(textOf(type)))) return false
  if (hasAttribute(node, 'operations', 'events')) return true
  if (!hasAttribute(node, 'properties') || hasAttribute(node, 'extends')) return false
  return !types.some((type) => resembles(type, 'Entity') || resembles(type, 'AbstractEntity'))
}

/** The nodes that seem meant as Aspects, and are none. */
export function findLostAspects({ nodes }: Document): Node[] {
  const lost: Node[] = []
  let suspect: Node | undefined
  let hasAspect = false
  for (const node of nodes) {
    const types = objectsOf(node, rdf.type)
    if (types.some(isAspectType)) {
      if (node.iri === undefined) lost.push(node)
      else hasAspect = true
    } else if (!types.some(isKnownType)) {
      if (hasMisspeltType(node, types)) lost.push(node)
      else if (hasAttributesOfAspect(node, types)) suspect ??= node
    }
  }
  // Attributes alone are weak evidence. They count only at the root of a file without an Aspect.
  if (lost.length || hasAspect || !suspect) return lost
  return isReferredTo(suspect) ? [] : [suspect]
}

function describeType(node: Node): string {
  if (node.iri === undefined) return 'it has no name'
  const [type] = objectsOf(node, rdf.type)
  if (!type) return 'it has no type'
  return `its type is ${type.kind === 'iri' ? shortIri(type.iri) : JSON.stringify(textOf(type))}`
}

export function diagnoseLostAspect(node: Node): Diagnostic {
  const { iri, document } = node
  const subject = iri === undefined ? 'This node' : shortIri(iri, document.namespace)
  const [type = node] = objectsOf(node, rdf.type)
  const location = { ...locationOf(type), element: iri }
  return diagnostic('lost-aspect', { subject, reason: describeType(node) }, location)
}
