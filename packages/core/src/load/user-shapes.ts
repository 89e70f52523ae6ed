import type { Quad, Term as RdfTerm } from '@rdfjs/types'
import type SHACLValidator from 'rdf-validate-shacl'
import { diagnostic, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { readDocument } from '../migrate/document.ts'
import { namedAround, locationOf, type Document, type Node } from '../migrate/graph.ts'
import { decode } from '../parse/decode.ts'
import type { ModelSource } from '../resolve/strategy.ts'
import { localNameOf, shortIri } from '../vocabulary/namespaces.ts'
import { rdfs } from '../vocabulary/terms.ts'
import { vocabularyQuads } from './meta-model.ts'
import { quadsOf, type PlacedQuad } from './quads.ts'

const SH = 'http://www.w3.org/ns/shacl#'

/** rdf-validate-shacl passes over these without a word. */
const UNSUPPORTED = new Map(
  Object.entries({
    [`${SH}sparql`]: 'it uses SPARQL',
    [`${SH}js`]: 'it uses JavaScript',
    [`${SH}target`]: 'its target is given in SPARQL or JavaScript',
    [`${SH}parameter`]: 'it defines a constraint component',
    [`${SH}rule`]: 'it has an inference rule',
    [`${SH}expression`]: 'it has a node expression',
    'http://www.w3.org/2002/07/owl#imports':
      'it imports another graph, which must be listed in "shapes" instead',
  }),
)

type ShaclResult = Awaited<ReturnType<SHACLValidator['validate']>>['results'][number]

/** With it, a shape for `samm:Characteristic` covers its subclasses too. */
const classHierarchy = async (): Promise<Quad[]> =>
  (await vocabularyQuads()).filter(({ predicate }) => predicate.value === rdfs.subClassOf)

/** The user's own SHACL shapes. They are migrated like models, so they may be written for any version of SAMM. */
export class UserShapes {
  readonly #sources: readonly ModelSource[]
  #documents?: Document[]
  #quads?: Promise<Quad[]>
  #hierarchy?: Promise<Quad[]>

  constructor(sources: readonly ModelSource[]) {
    this.#sources = sources
  }

  /** The faults of the shapes themselves. */
  faults(): Diagnostic[] {
    return this.#read().flatMap(({ diagnostics, nodes }) => [
      ...diagnostics,
      ...nodes
        .flatMap(({ statements }) =>
          statements.filter(({ predicate }) => UNSUPPORTED.has(predicate)),
        )
        .map((statement) =>
          diagnostic(
            'unsupported-shape',
            { feature: UNSUPPORTED.get(statement.predicate)! },
            locationOf(statement),
          ),
        ),
    ])
  }

  async check(nodes: Iterable<Node>): Promise<Diagnostic[]> {
    if (!this.#sources.length || this.#read().some(({ diagnostics }) => diagnostics.some(isError)))
      return []
    const [{ default: Validator }, placed, hierarchy] = await Promise.all([
      import('rdf-validate-shacl'),
      quadsOf(nodes),
      (this.#hierarchy ??= classHierarchy()),
    ])
    const shapes = await (this.#quads ??= quadsOf(
      this.#read().flatMap((document) => document.nodes),
      'shape',
    ).then((all) => all.map(({ quad }) => quad)))
    try {
      // A validator keeps the results of its earlier runs, so each run gets its own.
      const validator = new Validator(
        shapes.filter(({ predicate }) => !UNSUPPORTED.has(predicate.value)) as never,
      )
      const { results } = await validator.validate(
        validator.factory.dataset([...hierarchy, ...placed.map(({ quad }) => quad)]),
      )
      return results.flatMap((result) => violationOf(result, placed) ?? [])
    } catch (error) {
      return [
        diagnostic(
          'unsupported-shape',
          { feature: (error as Error).message },
          { path: this.#sources[0]!.path, line: 1, column: 1 },
        ),
      ]
    }
  }

  #read(): Document[] {
    return (this.#documents ??= this.#sources.map(({ path, content }) =>
      readDocument(path, decode(content), { isModel: false }),
    ))
  }
}

/** Nothing, for a result on one of SAMM's own elements, which the user cannot change. */
function violationOf(
  {
    focusNode,
    path,
    value,
    message,
    severity,
    sourceShape,
    sourceConstraintComponent,
  }: ShaclResult,
  placed: readonly PlacedQuad[],
): Diagnostic | undefined {
  const own = placed.filter(({ quad }) => quad.subject.equals(focusNode))
  const holds =
    (term: RdfTerm | null) =>
    ({ quad }: PlacedQuad): boolean =>
      quad.object.equals(term)
  const first = own[0] ?? placed.find(holds(focusNode))
  if (!first?.node.document.path) return undefined
  const { node } = first
  const located =
    own
      .filter(({ quad }) => path?.termType !== 'NamedNode' || quad.predicate.equals(path))
      .find(holds(value))?.located ?? (own[0] ? node : first.located)
  const element = namedAround(node)?.iri
  const short = (iri: string): string => shortIri(iri, node.document.namespace)
  const component = localNameOf(sourceConstraintComponent.value).replace('ConstraintComponent', '')
  const attribute = path?.termType === 'NamedNode' ? path.value : undefined
  const data = {
    subject: `${element ? short(element) : 'An anonymous node'}${attribute ? `, ${short(attribute)}` : ''}`,
    text: message[0]?.value ?? `It breaks the ${component} constraint of a shape.`,
    shape: sourceShape.termType === 'NamedNode' ? sourceShape.value : undefined,
    component,
    path: attribute,
  }
  return {
    ...diagnostic('shape-violation', data, { ...locationOf(located), element }),
    severity: severity.value === `${SH}Violation` ? 'error' : 'warning',
  }
}
