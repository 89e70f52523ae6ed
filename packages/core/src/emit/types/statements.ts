import { loadTsMorph } from '@samm/host/ts-morph.cjs'
import type {
  ExportAssignmentStructure,
  ImportDeclarationStructure,
  InterfaceDeclarationStructure,
  OptionalKind,
  PropertySignatureStructure,
  TypeAliasDeclarationStructure,
  VariableStatementStructure,
} from 'ts-morph'
import type { Location } from '../../diagnostics/diagnostic.ts'

const { StructureKind, VariableDeclarationKind, Writers } = loadTsMorph()

/** Where the model defines what is declared. It is never printed. */
interface Placed {
  readonly place?: Location
}

export type PropertySignature = OptionalKind<PropertySignatureStructure> & Placed

interface WithProperties extends Placed {
  readonly properties?: PropertySignature[]
}

/** The structures of ts-morph that a module is made of. */
export type Statement = WithProperties &
  (
    | ImportDeclarationStructure
    | InterfaceDeclarationStructure
    | TypeAliasDeclarationStructure
    | VariableStatementStructure
    | ExportAssignmentStructure
  )

export const typeImport = (name: string, moduleSpecifier: string): Statement => ({
  kind: StructureKind.ImportDeclaration,
  isTypeOnly: true,
  namespaceImport: name,
  moduleSpecifier,
})

export const interfaceType = (
  structure: OptionalKind<InterfaceDeclarationStructure> & WithProperties,
): Statement => ({
  ...structure,
  kind: StructureKind.Interface,
})

export const typeAlias = (
  structure: OptionalKind<TypeAliasDeclarationStructure> & Placed,
): Statement => ({
  ...structure,
  kind: StructureKind.TypeAlias,
})

/** Unlike an interface, this can be assigned to a record, and tsc can spell it out elsewhere. */
export const objectAlias = (name: string, properties: PropertySignature[]): Statement => ({
  kind: StructureKind.TypeAlias,
  name,
  type: Writers.objectType({ properties }),
  properties,
})

interface Constant extends Placed {
  readonly name: string
  readonly type: string
  readonly value: string
  readonly isExported?: boolean
}

export const constant = ({ name, type, value, ...rest }: Constant): Statement => ({
  ...rest,
  kind: StructureKind.VariableStatement,
  declarationKind: VariableDeclarationKind.Const,
  declarations: [{ name, type, initializer: value }],
})

export const defaultExport = (name: string): Statement => ({
  kind: StructureKind.ExportAssignment,
  isExportEquals: false,
  expression: name,
})
