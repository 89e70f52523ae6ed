import { builtInNode } from '../resolve/built-in-nodes.ts'
import { quadsOf } from '../resolve/quads.ts'
import { leavesOf, type Node } from '../migrate/graph.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { describeQuads } from './describe-quads.ts'
import type { Description, Fact, RdfValue } from './rdf-values.ts'

/**
 * `loadGraph` includes the elements and units of SAMM that a model uses, but a model must not
 * define those. One that the caller has changed stays, so that validation reports it.
 */
export const withoutBuiltIns = (descriptions: readonly Description[]): Description[] =>
  descriptions.filter((description) => !isUnchangedBuiltIn(description))

function isUnchangedBuiltIn({ subject, facts }: Description): boolean {
  const node = subject.kind === 'iri' && isBuiltIn(subject.iri) && builtInNode(subject.iri)
  if (!node) return false
  const [original] = describeQuads(quadsOf(withAnonymousParts(node)))
  return original !== undefined && keyOfFacts(original.facts) === keyOfFacts(facts)
}

function withAnonymousParts(node: Node): Node[] {
  const terms = node.statements.flatMap(({ object }) => leavesOf(object))
  const parts = terms.flatMap((term) =>
    term.kind === 'blank' ? withAnonymousParts(term.node) : [],
  )
  return [node, ...parts]
}

/** Equal for the same facts in any order. */
function keyOfFacts(facts: readonly Fact[]): string {
  const keys = facts.map(({ predicate, object }) => `${predicate} ${keyOfValue(object)}`)
  return `[${keys.sort().join(';')}]`
}

function keyOfValue(value: RdfValue): string {
  if (value.kind === 'node') return keyOfFacts(value.facts)
  if (value.kind === 'list') return `(${value.items.map(keyOfValue).join(' ')})`
  return JSON.stringify(value)
}
