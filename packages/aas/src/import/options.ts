import type { Aspect } from '@samm/core/model/elements.ts'

/** An AAS file, its content, or an environment as JSON. `path` names the input in diagnostics. */
export type AasInput =
  | { readonly file: string }
  | { readonly text: string; readonly path?: string }
  | { readonly bytes: Uint8Array; readonly path?: string }
  | { readonly environment: object; readonly path?: string }

export interface AasImportOptions {
  /** The submodels to import, each by its number, its idShort or its id. Default: all. */
  readonly submodels?: readonly (number | string)[]
}

export interface SubmodelEntry {
  /** From 1, in the order of the file. */
  readonly number: number
  readonly idShort: string
  readonly id: string
  readonly kind: 'Template' | 'Instance'
}

export interface ImportedAspect {
  readonly submodel: SubmodelEntry
  readonly aspect: Aspect
  /** Where the model belongs in a models folder: `<namespace>/<version>/<Name>.ttl`. */
  readonly path: string
  readonly turtle: string
}
