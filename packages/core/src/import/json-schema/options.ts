import { aBoolean, anObject, aString, type Checks } from '../../diagnostics/option-checks.ts'
import type { Aspect, Entity } from '../../model/elements.ts'

/** A schema file, its text, or the schema as an object. `path` names the input in diagnostics. */
export type SchemaInput =
  | { readonly file: string }
  | { readonly text: string; readonly path?: string }
  | { readonly schema: object; readonly path?: string }

export interface SchemaImportOptions {
  /** The schema in the file to start from, such as `'#/$defs/Order'`. Default: the whole file. */
  readonly pointer?: string
  /** Makes an Entity, and no Aspect. Default: `false`. */
  readonly entity?: boolean
  /** Gives the description "TODO" to each element that has none. Default: `false`. */
  readonly todo?: boolean
}

export interface ImportedSchema {
  /** The element that has the given URN. */
  readonly element: Aspect | Entity
  /** Where the model belongs in a models folder: `<namespace>/<version>/<Name>.ttl`. */
  readonly path: string
  readonly turtle: string
}

export interface LooseInput {
  readonly file?: string
  readonly text?: string
  readonly schema?: object
  readonly path?: string
}

export const inputChecks: Checks<LooseInput> = {
  file: aString,
  text: aString,
  schema: anObject,
  path: aString,
}

export const importChecks: Checks<SchemaImportOptions> = {
  pointer: {
    expects: 'a JSON Pointer such as "#/$defs/Order"',
    test: (value) => typeof value === 'string' && /^#?(\/|$)/.test(value),
  },
  entity: aBoolean,
  todo: aBoolean,
}
