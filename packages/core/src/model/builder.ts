import { objectOf, type Node } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import { readAttributes } from './attributes.ts'
import { readDescribed } from './described.ts'
import { documentsOfAspects } from './documents.ts'
import type { ComplexType, ModelElement } from './elements.ts'
import { isComplexType } from './guards.ts'
import { NodeReader } from './reader.ts'
import { dropMistypedValues } from './values.ts'

/**
 * Makes elements from nodes. It needs nodes that no blocking fault reaches. Where a lesser fault
 * was reported, it leaves the faulty part out.
 */
export class ModelBuilder {
  readonly #linker: Linker
  readonly #elements = new Map<Node, ModelElement>()
  /** The elements that have a name and texts, but not yet the attributes of their class. */
  readonly #incomplete = new Map<Node, ModelElement>()

  constructor(linker: Linker) {
    this.#linker = linker
  }

  /** The element of a node, with all that it refers to. */
  build(node: Node): ModelElement {
    const root = this.#elementOf(node)
    // The queue grows while it is read, so a long chain of references needs no stack.
    for (const [each, element] of this.#incomplete) this.#complete(each, element)
    for (const element of this.#incomplete.values()) dropMistypedValues(element)
    this.#incomplete.clear()
    return root
  }

  readonly #elementOf = (node: Node): ModelElement => {
    const known = this.#elements.get(node)
    if (known) return known
    const kind = this.#kindOf(node)
    const element = { kind } as ModelElement
    assignDefined(element, readDescribed(node, kind, this.#linker))
    if (isComplexType(element)) assignDefined(element, { extendedBy: [] })
    if (element.kind === 'Aspect') documentsOfAspects.set(element, node.document)
    this.#elements.set(node, element)
    this.#incomplete.set(node, element)
    return element
  }

  #complete(node: Node, element: ModelElement): void {
    const reader = new NodeReader(node, this.#linker, this.#elementOf)
    assignDefined(element, readAttributes(element.kind, reader))
    if (isComplexType(element) && element.extends) {
      const siblings = element.extends.extendedBy as ComplexType[]
      siblings.push(element)
    }
  }

  /** Without what makes it special, a Characteristic is a plain one. */
  #kindOf(node: Node): Kind {
    // An anonymous node without a type gives an abstract Property its Characteristic.
    const kind = this.#linker.kindOf(node) ?? 'Property'
    if (kind === 'SingleEntity') {
      return this.#linker.follow(node, samm.dataType) ? kind : 'Characteristic'
    }
    if (kind === 'StructuredValue') {
      const hasParts = objectOf(node, sammC.deconstructionRule) && objectOf(node, sammC.elements)
      return hasParts ? kind : 'Characteristic'
    }
    return kind
  }
}

/** An attribute without a value is left out, not set to `undefined`. */
function assignDefined(element: object, attributes: object): void {
  const target = element as Record<string, unknown>
  const source = attributes as Record<string, unknown>
  for (const key in source) {
    if (source[key] !== undefined) target[key] = source[key]
  }
}
