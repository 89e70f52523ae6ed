// The compiler's linker needs files without syntax errors. These do with what a draft has.
import { objectOf, objectsOf } from '@samm/core/migrate/graph.ts'
import type { Document, Node, Term } from '@samm/core/migrate/graph.ts'
import { builtInNode } from '@samm/core/resolve/built-in-nodes.ts'
import type { Kind } from '@samm/core/resolve/linker.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import { classNamed } from '@samm/core/vocabulary/classes.ts'
import { isBuiltIn } from '@samm/core/vocabulary/namespaces.ts'
import { rdf, samm } from '@samm/core/vocabulary/terms.ts'
import { documentOf } from '../text/draft.ts'
import type { ProjectState } from '../workspace/live-project.ts'

/** The file that a project finds for an element. It may have a syntax error. */
export async function findDefiner(
  iri: string,
  { project }: ProjectState,
): Promise<SourceFile | undefined> {
  const urn = isBuiltIn(iri) ? undefined : tryUrn(iri)
  const file = urn && ((await project.library.find(urn)) as SourceFile | undefined)
  return file && documentOf(file).named.has(iri) ? file : undefined
}

/** What `iri` means in a document. Its own definition wins. */
export async function resolveIri(
  iri: string,
  document: Document,
  state: ProjectState,
): Promise<Node | undefined> {
  const own = document.named.get(iri)
  if (own) return own
  if (isBuiltIn(iri)) return builtInNode(iri)
  const file = await findDefiner(iri, state)
  return file && documentOf(file).named.get(iri)
}

export async function resolveTerm(
  term: Term | undefined,
  state: ProjectState,
): Promise<Node | undefined> {
  if (term?.kind === 'iri') return resolveIri(term.iri, term.document, state)
  return term?.kind === 'blank' ? term.node : undefined
}

/** The node that an attribute leads to. */
export const follow = (
  node: Node,
  predicate: string,
  state: ProjectState,
): Promise<Node | undefined> => resolveTerm(objectOf(node, predicate), state)

/** A node, and those that one attribute leads to in turn, without going round a cycle. */
export async function followChain(
  start: Node,
  predicate: string,
  state: ProjectState,
): Promise<Node[]> {
  const chain = new Set([start])
  for (const node of chain) chain.add((await follow(node, predicate, state)) ?? node)
  return [...chain]
}

/** By the node's own statements: what has a model's element as its type is an instance. */
export function kindOf(node: Node): Kind | undefined {
  const types = objectsOf(node, rdf.type).flatMap((type) => (type.kind === 'iri' ? type.iri : []))
  const [known] = types.flatMap((iri) => classNamed(iri) ?? [])
  if (known) return known.name
  return types.some((iri) => tryUrn(iri)?.name) ? 'EntityInstance' : undefined
}

/** The IRI that an entry in a list of Properties stands for, directly or in an anonymous node. */
export function propertyOf(use: Term): string | undefined {
  if (use.kind === 'iri') return use.iri
  if (use.kind !== 'blank') return undefined
  const term = objectOf(use.node, samm.property) ?? objectOf(use.node, samm.extends)
  return term?.kind === 'iri' ? term.iri : undefined
}
