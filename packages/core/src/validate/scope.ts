import { diagnostic, type DataOf, type Diagnostic, type RuleName } from '../diagnostics/diagnostic.ts'
import { namedAround, placeOf, type Node, type Spot, type Term } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { shortIri, XSD } from '../vocabulary/namespaces.ts'

/** The check of one node: it collects the faults, and words things as the node's file would. */
export class Scope {
  readonly node: Node
  readonly linker: Linker
  readonly faults: Diagnostic[] = []

  constructor(node: Node, linker: Linker) {
    this.node = node
    this.linker = linker
  }

  get kind(): Kind | undefined {
    return this.linker.kindOf(this.node)
  }

  /** Such as `Property :speed`. */
  get subject(): string {
    return this.label(this.node)
  }

  report<Name extends RuleName>(name: Name, data: DataOf<Name>, spot: Spot = this.node): void {
    this.faults.push(diagnostic(name, data, { ...placeOf(spot), element: namedAround(this.node)?.iri }))
  }

  short(iri: string): string {
    return shortIri(iri, this.node.document.namespace)
  }

  label(node: Node): string {
    const kind = this.linker.kindOf(node)?.replace('EntityInstance', 'Instance')
    if (node.iri !== undefined) return `${kind ?? 'Element'} ${this.short(node.iri)}`
    const around = namedAround(node)?.iri
    return `Anonymous ${kind ?? 'node'}${around === undefined ? '' : ` in ${this.short(around)}`}`
  }

  /** A term as it is written, cut short. */
  show(term: Term): string {
    if (term.kind === 'iri') return this.short(term.iri)
    if (term.kind !== 'literal') return term.kind === 'list' ? '( ... )' : '[ ... ]'
    return JSON.stringify(term.value.length > 80 ? `${term.value.slice(0, 77)}...` : term.value)
  }

  /** A term with what it is, such as `the Entity :Position`. */
  describe(term: Term): string {
    if (term.kind === 'list') return 'a list'
    if (term.kind === 'literal') {
      const type = term.language ? `"${term.language}" text` : term.datatype === `${XSD}string` ? 'string' : this.short(term.datatype)
      return `the ${type} ${this.show(term)}`
    }
    const node = this.linker.nodeOf(term)
    if (!node) return this.show(term)
    return node.iri === undefined ? `an anonymous ${this.linker.kindOf(node) ?? 'node'}` : `the ${this.label(node)}`
  }
}
