import { createRequire } from 'node:module'
import type * as TsMorph from 'ts-morph'

export type Statement =
  | TsMorph.ImportDeclarationStructure
  | TsMorph.InterfaceDeclarationStructure
  | TsMorph.TypeAliasDeclarationStructure
  | TsMorph.VariableStatementStructure
  | TsMorph.ExportAssignmentStructure

let loaded: typeof TsMorph | undefined

/** Loads ts-morph on first use. `import` would take twice as long, since Node first scans all of it for its exports. */
export const tsMorph = (): typeof TsMorph =>
  (loaded ??= createRequire(import.meta.url)('ts-morph') as typeof TsMorph)

interface Declared {
  readonly name: string
  readonly isExported?: boolean
}

export const typeAlias = (
  alias: Declared & {
    readonly type: string
    readonly typeParameters?: string[]
    readonly docs?: string[]
  },
): Statement => ({ kind: tsMorph().StructureKind.TypeAlias, ...alias })

export function constant({
  name,
  type,
  value,
  ...rest
}: Declared & { readonly type: string; readonly value: string }): Statement {
  const { StructureKind, VariableDeclarationKind } = tsMorph()
  const declarations = [{ name, type, initializer: value }]
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    declarations,
    ...rest,
  }
}
