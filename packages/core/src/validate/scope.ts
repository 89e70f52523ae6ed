import {
  blocksBuild,
  diagnostic,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '../diagnostics/diagnostic.ts'
import { namedAround, locationOf, type Node, type Located, type Term } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { shortIri, XSD } from '../vocabulary/namespaces.ts'

/** ESMF applies no rule to an anonymous element, so what we find there is a warning, unless ESMF cannot even load it. */
const stopsLoadingInEsmf = (fault: Diagnostic): boolean =>
  fault.rule === 'missing-attribute'
    ? !/:(unit|constraint)$/.test(fault.data.attribute)
    : [
        'invalid-literal',
        'unresolved',
        'wrong-node-kind',
        'wrong-class',
        'wrong-type-reference',
      ].includes(fault.rule)

/** The check of one node: it collects the faults, and words things as the node's file would. */
export class Scope {
  readonly node: Node
  readonly linker: Linker
  readonly faults: Diagnostic[]
  readonly #focus: Node

  constructor(node: Node, linker: Linker, faults: Diagnostic[] = [], focus: Node = node) {
    this.node = node
    this.linker = linker
    this.faults = faults
    this.#focus = focus
  }

  /** The same check, for a rule that SAMM writes about another node. */
  about(focus: Node): Scope {
    return new Scope(this.node, this.linker, this.faults, focus)
  }

  get kind(): Kind | undefined {
    return this.linker.kindOf(this.node)
  }

  /** Such as `Property :speed`. */
  get subject(): string {
    return this.label(this.node)
  }

  report<Name extends RuleName>(
    name: Name,
    data: DataOf<Name>,
    located: Located = this.node,
  ): void {
    const fault = diagnostic(name, data, {
      ...locationOf(located),
      element: namedAround(this.node)?.iri,
    })
    const isAnonymous =
      this.#focus.iri === undefined && this.linker.kindOf(this.#focus) !== undefined
    this.faults.push(
      isAnonymous && !blocksBuild(fault) && !stopsLoadingInEsmf(fault)
        ? { ...fault, severity: 'warning' }
        : fault,
    )
  }

  /** For a case of a rule that ESMF does not see. It is a warning, unless it blocks a build. */
  reportBeyondEsmf<Name extends RuleName>(name: Name, data: DataOf<Name>, located?: Located): void {
    this.report(name, data, located)
    const fault = this.faults.pop()!
    this.faults.push(blocksBuild(fault) ? fault : { ...fault, severity: 'warning' })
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
      const type = term.language
        ? `"${term.language}" text`
        : term.datatype === `${XSD}string`
          ? 'string'
          : this.short(term.datatype)
      return `the ${type} ${this.show(term)}`
    }
    const node = this.linker.nodeOf(term)
    if (!node) return this.show(term)
    return node.iri === undefined
      ? `an anonymous ${this.linker.kindOf(node) ?? 'node'}`
      : `the ${this.label(node)}`
  }
}
