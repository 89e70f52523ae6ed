import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { ModelUrn } from '../urn/urn.ts'

/** The text of one Turtle file. */
export interface ModelSource {
  /** Names it in diagnostics. For a file it is the absolute path, with its links unresolved. */
  readonly path: string
  readonly content: string | Uint8Array
  /** The user only depends on this model, so its style is none of their business. */
  readonly dependency?: boolean
  /** The npm package that holds it. */
  readonly packageName?: string
}

export interface Listing {
  readonly sources: readonly ModelSource[]
  readonly diagnostics?: readonly Diagnostic[]
}

/** A way to find models. It can list what it holds, answer for one URN, or both. */
export interface ResolutionStrategy {
  /** Names it among the places tried, when an element is missing. */
  readonly name: string
  list?(): Listing | Promise<Listing>
  /** The model that defines `urn`, if this strategy has it. Asked only for what is not listed. */
  resolve?(urn: ModelUrn): Found | Promise<Found>
  /** The files and folders to watch. A folder stands for all that is in it. */
  readonly watched?: readonly { readonly path: string; readonly kind: 'file' | 'folder' }[]
}

type Found = ModelSource | string | Uint8Array | null | undefined

/** A strategy, or just its `resolve` function. */
export type Resolver = ResolutionStrategy | NonNullable<ResolutionStrategy['resolve']>
