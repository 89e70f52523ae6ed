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

/** What a diagram says, before it has any geometry. */
export interface Graph {
  /** The Aspect. It has the first box, and leads to all others. */
  readonly root: ModelElement
  readonly boxes: readonly Box[]
  readonly edges: readonly Edge[]
}

/** A text that names its language when that is not the wanted one. */
export function withLanguageTag(shown: ShownText | undefined): string | undefined {
  return shown?.fallback ? `[${shown.language}] ${shown.text}` : shown?.text
}

/**
 * The edges from an element to its parent and its children. Each pair has one, which leads away
 * from the Aspect.
 */
export function inheritanceEdgesOf(from: ModelElement, outline: Outline): Edge[] {
  const comesLater = (other: ModelElement): boolean =>
    outline.indexOf(other) > outline.indexOf(from)
  const edges: Edge[] = []
  const parent = 'extends' in from ? from.extends : undefined
  if (parent && (parent.kind === 'AbstractProperty' || comesLater(parent))) {
    edges.push({ from, to: parent, label: 'extends', inheritance: true })
  }
  for (const child of outline.childrenOf(from)) {
    if (comesLater(child)) edges.push({ from, to: child, label: 'extended by', inheritance: true })
  }
  return edges
}

/** `com.example.fleet 1.0.0`, for the Aspect itself and for the elements of other namespaces. */
export function originOf(element: ModelElement, { aspect }: Outline): string | undefined {
  const namespace = element.urn?.slice(0, element.urn.indexOf('#') + 1)
  if (!namespace) return undefined
  if (element !== aspect && aspect.urn.startsWith(namespace)) return undefined
  if (isPredefined(element)) return 'predefined'
  return namespace.replace(/^urn:samm:|#$/g, '').replace(':', ' ')
}
