import { itemsOf, literalOf, objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { scalarNamed } from '../vocabulary/datatypes.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { samm } from '../vocabulary/terms.ts'
import type { ComplexType, DataType, ModelElement, ModelValue, PropertyUse } from './elements.ts'
import { usesOf } from './uses.ts'
import { literalFrom } from './values.ts'

/** The element of a node. It may get its attributes later. */
type ElementLookup = (node: Node) => ModelElement

/** Reads the attributes of one node as parts of the object model. What is faulty is left out. */
export class NodeReader {
  readonly node: Node
  readonly linker: Linker
  readonly elementOf: ElementLookup

  constructor(node: Node, linker: Linker, elementOf: ElementLookup) {
    this.node = node
    this.linker = linker
    this.elementOf = elementOf
  }

  text(predicate: string): string | undefined {
    return literalOf(this.node, predicate)?.value
  }

  number(predicate: string): number | undefined {
    const number = Number(this.text(predicate))
    return Number.isFinite(number) ? number : undefined
  }

  /** The local name of one of SAMM's constants, such as `AT_LEAST`. */
  constant(predicate: string): string | undefined {
    const term = objectsOf(this.node, predicate).find((each) => each.kind === 'iri')
    return term && localNameOf(term.iri)
  }

  /** The element that an attribute leads to, if it is of one of the kinds. */
  element(predicate: string, ...kinds: Kind[]): ModelElement | undefined {
    const target = this.linker.follow(this.node, predicate)
    return target && this.linker.is(target, ...kinds) ? this.elementOf(target) : undefined
  }

  /** The elements of an attribute with several values. */
  elements(predicate: string, kind: Kind): ModelElement[] {
    return this.elementsAmong(objectsOf(this.node, predicate), kind)
  }

  /** The elements of an attribute whose value is a list. */
  listedElements(predicate: string, kind: Kind): ModelElement[] {
    return this.elementsAmong(itemsOf(this.node, predicate), kind)
  }

  /** Each element once. */
  elementsAmong(terms: readonly Term[], kind: Kind): ModelElement[] {
    const elements = new Set<ModelElement>()
    for (const term of terms) {
      const target = this.linker.nodeOf(term)
      if (target && this.linker.is(target, kind)) elements.add(this.elementOf(target))
    }
    return [...elements]
  }

  listedUses(predicate: string): PropertyUse[] {
    return this.usesAmong(itemsOf(this.node, predicate))
  }

  usesAmong(terms: readonly Term[]): PropertyUse[] {
    const { merged } = usesOf(terms, this.linker)
    return merged.map(({ property, optional, notInPayload, payloadName }) => ({
      property: this.elementOf(property) as PropertyUse['property'],
      optional,
      notInPayload,
      ...(payloadName !== undefined && { payloadName }),
    }))
  }

  dataType(): DataType | undefined {
    const term = objectOf(this.node, samm.dataType)
    if (term?.kind === 'iri') {
      const name = scalarNamed(term.iri)
      if (name) return { kind: 'Scalar', name, urn: term.iri }
    }
    const entity = this.linker.nodeOf(term)
    return entity && (this.elementOf(entity) as ComplexType)
  }

  value(predicate: string): ModelValue | undefined {
    const term = objectOf(this.node, predicate)
    return term && this.valueFrom(term)
  }

  valueFrom(term: Term): ModelValue | undefined {
    if (term.kind === 'literal') return literalFrom(term)
    if (term.kind === 'list') return { kind: 'ValueList', values: this.valuesFrom(term.items) }
    const target = this.linker.nodeOf(term)
    if (!target || !this.linker.is(target, 'Value', 'EntityInstance')) return undefined
    return this.elementOf(target) as ModelValue
  }

  valuesFrom(terms: readonly Term[]): ModelValue[] {
    return terms.flatMap((term) => this.valueFrom(term) ?? [])
  }
}
