import type { ModelElement } from '../../model/elements.ts'
import { isPredefined, type Outline } from '../outline/outline.ts'
import type { ShownText } from '../outline/summary.ts'

/** A line of a box, with a left and a right side. */
export interface Row {
  readonly name: string
  /** Follows the name, in a lighter colour. */
  readonly note?: string
  readonly value: string
  /** Set where the row stands for a Property. Such a row is never wrapped. */
  readonly element?: ModelElement
}

export interface Box {
  readonly element: ModelElement
  /** The namespace and version, where the reader cannot take them for granted. */
  readonly origin?: string
  readonly preferredName?: string
  readonly description?: string
  readonly rows: readonly Row[]
}

export interface Edge {
  readonly from: ModelElement
  /** The index of the row where the edge starts, if it starts at one. */
  readonly row?: number
  readonly to: ModelElement
  readonly label: string
  readonly inheritance?: boolean
}

/** What a diagram says, before it has any geometry. The first box is the Aspect's, and leads to all others. */
export interface Graph {
  readonly boxes: readonly Box[]
  readonly edges: readonly Edge[]
}

/** A text that names its language when that is not the wanted one. */
export const tagged = (shown: ShownText | undefined): string | undefined =>
  shown && (shown.fallback ? `[${shown.language}] ${shown.text}` : shown.text)

/** The edges between an Entity and its kin. Each pair has one, which leads away from the Aspect. */
export function inheritanceEdges(outline: Outline): (element: ModelElement) => Edge[] {
  const order = new Map(outline.elements.map((element, index) => [element, index]))
  return (from) => {
    const parent = 'extends' in from ? from.extends : undefined
    const comesLater = (other: ModelElement): boolean => order.get(other)! > order.get(from)!
    const parents =
      parent && (parent.kind === 'AbstractProperty' || comesLater(parent)) ? [parent] : []
    return [
      ...parents.map((to) => ({ from, to, label: 'extends', inheritance: true })),
      ...outline
        .heirsOf(from)
        .filter(comesLater)
        .map((to) => ({ from, to, label: 'extended by', inheritance: true })),
    ]
  }
}

/** `com.example.fleet 1.0.0`, for the Aspect itself and for the elements of other namespaces. */
export function originOf(
  element: ModelElement,
  { elements: [aspect] }: Outline,
): string | undefined {
  const prefix = element.urn?.slice(0, element.urn.indexOf('#') + 1)
  if (!prefix || (element !== aspect && aspect?.urn?.startsWith(prefix))) return undefined
  return isPredefined(element)
    ? 'predefined'
    : prefix.replace(/^urn:samm:|#$/g, '').replace(':', ' ')
}
