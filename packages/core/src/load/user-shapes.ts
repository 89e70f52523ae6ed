import type { Quad } from '@rdfjs/types'
import { withCommonJsGlobals } from '@samm/host/commonjs-globals.cjs'
import { diagnostic, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { readDocument } from '../migrate/document.ts'
import { locationOf, type Document, type Node } from '../migrate/graph.ts'
import { decode } from '../parse/decode.ts'
import { locatedQuadsOf, quadsOf } from '../resolve/quads.ts'
import type { ModelSource } from '../resolve/strategy.ts'
import { rdfs } from '../vocabulary/terms.ts'
import { vocabularyQuads } from './meta-model.ts'
import { describeViolations, SH } from './shape-violations.ts'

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

/** With it, a shape for `samm:Characteristic` covers its subclasses too. */
const classHierarchy = (): Quad[] =>
  vocabularyQuads().filter(({ predicate }) => predicate.value === rdfs.subClassOf)

function findUnsupported({ nodes }: Document): Diagnostic[] {
  return nodes
    .flatMap(({ statements }) => statements)
    .flatMap((statement) => {
      const feature = UNSUPPORTED.get(statement.predicate)
      return feature ? diagnostic('unsupported-shape', { feature }, locationOf(statement)) : []
    })
}

/** The user's own SHACL shapes. They are migrated like models, so any version of SAMM will do. */
export class UserShapes {
  readonly #sources: readonly ModelSource[]
  #documents?: Document[]
  #quads?: Quad[]
  #hierarchy?: Quad[]

  constructor(sources: readonly ModelSource[]) {
    this.#sources = sources
  }

  /** The faults of the shapes themselves. */
  faults(): Diagnostic[] {
    return this.#read().flatMap((document) => [
      ...document.diagnostics,
      ...findUnsupported(document),
    ])
  }

  async check(nodes: Iterable<Node>): Promise<Diagnostic[]> {
    const documents = this.#read()
    const [first] = documents
    if (!first || documents.some(({ diagnostics }) => diagnostics.some(isError))) return []

    const { default: Validator } = await withCommonJsGlobals(() => import('rdf-validate-shacl'))
    const shapeNodes = documents.flatMap((document) => document.nodes)
    this.#quads ??= quadsOf(shapeNodes, 'shape')
    this.#hierarchy ??= classHierarchy()
    const shapes = this.#quads.filter(({ predicate }) => !UNSUPPORTED.has(predicate.value))
    const located = locatedQuadsOf(nodes)
    const data = [...this.#hierarchy, ...located.map(({ quad }) => quad)]
    try {
      // A validator keeps the results of its earlier runs, so each run gets its own.
      const validator = new Validator(shapes as never)
      const { results } = await validator.validate(validator.factory.dataset(data))
      return describeViolations(results, located)
    } catch (error) {
      const location = { path: first.path, line: 1, column: 1 }
      return [diagnostic('unsupported-shape', { feature: (error as Error).message }, location)]
    }
  }

  #read(): Document[] {
    this.#documents ??= this.#sources.map(({ path, content }) =>
      readDocument(path, decode(content), { isModel: false }),
    )
    return this.#documents
  }
}
