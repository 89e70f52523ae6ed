import {
  blocksBuild,
  diagnostic,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '../diagnostics/diagnostic.ts'
import {
  locationOf,
  namedAround,
  type LiteralTerm,
  type Located,
  type Node,
  type Term,
} from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { shortIri, XSD } from '../vocabulary/namespaces.ts'

const LONGEST_SHOWN = 80

const RULES_THAT_STOP_LOADING = new Set<RuleName>([
  'invalid-literal',
  'unresolved',
  'wrong-node-kind',
  'wrong-class',
  'wrong-type-reference',
])

function stopsLoadingInEsmf(fault: Diagnostic): boolean {
  if (fault.rule === 'missing-attribute') return !/:(unit|constraint)$/.test(fault.data.attribute)
  return RULES_THAT_STOP_LOADING.has(fault.rule)
}

/** A fault that ESMF does not report is a warning, unless it blocks a build. */
const downgrade = (fault: Diagnostic): Diagnostic =>
  blocksBuild(fault) ? fault : { ...fault, severity: 'warning' }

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

  /** Whether the node is of one of the classes, or of a subclass. */
  is(...kinds: readonly Kind[]): boolean {
    return this.linker.is(this.node, ...kinds)
  }

  report<Name extends RuleName>(name: Name, data: DataOf<Name>, at?: Located): void {
    const fault = this.#diagnose(name, data, at)
    // ESMF applies no rule to an anonymous element. It only fails where it cannot load one.
    const isAnonymous =
      this.#focus.iri === undefined && this.linker.kindOf(this.#focus) !== undefined
    this.faults.push(isAnonymous && !stopsLoadingInEsmf(fault) ? downgrade(fault) : fault)
  }

  /** For a case of a rule that ESMF does not see. */
  reportBeyondEsmf<Name extends RuleName>(name: Name, data: DataOf<Name>, at?: Located): void {
    this.faults.push(downgrade(this.#diagnose(name, data, at)))
  }

  /** Runs a check, and returns whether it reported nothing. */
  passes(check: () => void): boolean {
    const countBefore = this.faults.length
    check()
    return this.faults.length === countBefore
  }

  #diagnose<Name extends RuleName>(
    name: Name,
    data: DataOf<Name>,
    at: Located = this.node,
  ): Diagnostic {
    return diagnostic(name, data, { ...locationOf(at), element: namedAround(this.node)?.iri })
  }

  /** An IRI with its prefix. */
  short(iri: string): string {
    return shortIri(iri, this.node.document.namespace)
  }

  /** A node with its class, such as `Entity :Position`. */
  label(node: Node): string {
    const kind = this.linker.kindOf(node)?.replace('EntityInstance', 'Instance')
    if (node.iri !== undefined) return `${kind ?? 'Element'} ${this.short(node.iri)}`
    const around = namedAround(node)?.iri
    const anonymous = `Anonymous ${kind ?? 'node'}`
    return around === undefined ? anonymous : `${anonymous} in ${this.short(around)}`
  }

  /** A term as it is written, cut short. */
  show(term: Term): string {
    if (term.kind === 'iri') return this.short(term.iri)
    if (term.kind === 'list') return '( ... )'
    if (term.kind === 'blank') return '[ ... ]'
    const { value } = term
    const isLong = value.length > LONGEST_SHOWN
    return JSON.stringify(isLong ? `${value.slice(0, LONGEST_SHOWN - 3)}...` : value)
  }

  /** A term with what it is, such as `the Entity :Position`. */
  describe(term: Term): string {
    if (term.kind === 'list') return 'a list'
    if (term.kind === 'literal') return `the ${this.#describeType(term)} ${this.show(term)}`
    const node = this.linker.nodeOf(term)
    if (!node) return this.show(term)
    if (node.iri !== undefined) return `the ${this.label(node)}`
    return `an anonymous ${this.linker.kindOf(node) ?? 'node'}`
  }

  #describeType({ language, datatype }: LiteralTerm): string {
    if (language) return `"${language}" text`
    return datatype === `${XSD}string` ? 'string' : this.short(datatype)
  }
}
