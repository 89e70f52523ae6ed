import { getOrCreate } from '../common/maps.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { isSet, itemsOf, objectOf, type Node } from '../migrate/graph.ts'
import { usesOf, type UseNode } from '../model/uses.ts'
import type { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { References } from '../resolve/references.ts'
import { samm } from '../vocabulary/terms.ts'
import { Scope } from './scope.ts'

/** What the Enumerations of a model use. */
interface Enumerated {
  readonly dataTypes: ReadonlySet<Node | undefined>
  /** Directly or not. */
  readonly reached: ReadonlySet<Node>
}

const isHidden = ({ marks }: UseNode): boolean =>
  marks !== undefined && isSet(marks, samm.notInPayload)

/**
 * The rules that ask whether some other element extends or uses one. Their answer depends on the
 * files that a model has.
 */
export class UsageRules {
  readonly #files: readonly SourceFile[]
  readonly #linker: Linker
  readonly #references: References
  readonly #extended = new Map<Node, boolean>()
  #enumerated?: Enumerated

  constructor(files: readonly SourceFile[], linker: Linker, references: References) {
    this.#files = files
    this.#linker = linker
    this.#references = references
  }

  check(nodes: Iterable<Node>): Diagnostic[] {
    const faults: Diagnostic[] = []
    for (const node of nodes) {
      const scope = new Scope(node, this.#linker, faults)
      this.#checkAbstractDataType(scope)
      if (scope.kind === 'Entity') this.#checkHiddenProperties(scope)
    }
    return faults
  }

  #checkAbstractDataType(scope: Scope): void {
    const term = objectOf(scope.node, samm.dataType)
    const type = this.#linker.nodeOf(term)
    if (!type || !this.#linker.is(type, 'AbstractEntity') || scope.is('TimeSeries')) return
    if (this.#isExtended(type)) return
    const entity = scope.short(type.iri ?? '')
    scope.report('abstract-data-type', { subject: scope.subject, entity }, term)
  }

  #isExtended(entity: Node): boolean {
    const findDescendants = (): Node[] => this.#references.descendantsOf(entity, this.#files)
    return getOrCreate(this.#extended, entity, () => findDescendants().length > 0)
  }

  #checkHiddenProperties(scope: Scope): void {
    const terms = itemsOf(scope.node, samm.properties)
    const mayHide = terms.some(
      (term) => term.kind === 'blank' && objectOf(term.node, samm.notInPayload),
    )
    if (!mayHide) return
    const uses = usesOf(terms, this.#linker).merged
    const reason = this.#whyCannotHide(scope.node, uses)
    if (!reason) return
    for (const { predicate, marks } of uses.filter(isHidden)) {
      const data = { subject: scope.subject, property: scope.short(predicate), reason }
      scope.report('invalid-not-in-payload', data, marks)
    }
  }

  #whyCannotHide(entity: Node, uses: readonly UseNode[]): string | undefined {
    this.#enumerated ??= this.#findEnumerated()
    const { dataTypes, reached } = this.#enumerated
    if (!reached.has(entity)) return 'no Enumeration uses this Entity'
    const hidesAll = dataTypes.has(entity) && uses.every(isHidden)
    return hidesAll ? 'it has no other Property for the payload' : undefined
  }

  #findEnumerated(): Enumerated {
    const linker = this.#linker
    const nodes = this.#files.flatMap(({ document }) => document.nodes)
    const enumerations = nodes.filter((node) => linker.is(node, 'Enumeration'))
    return {
      dataTypes: new Set(enumerations.map((node) => linker.follow(node, samm.dataType))),
      reached: this.#references.reach(enumerations, this.#files),
    }
  }
}
