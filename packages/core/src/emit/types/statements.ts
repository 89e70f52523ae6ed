import { loadTsMorph } from '@samm/host/ts-morph.cjs'
import type {
  ExportAssignmentStructure,
  FunctionDeclarationStructure,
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

/**
 * The structures of ts-morph that a module is made of. What `isImplementation` is left out of
 * declarations.
 */
export type Statement = WithProperties & { readonly isImplementation?: boolean } & (
    | FunctionDeclarationStructure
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
  readonly type?: string
  readonly value: string
  readonly isExported?: boolean
}

export const constant = ({ name, type, value, ...rest }: Constant): Statement => ({
  ...rest,
  kind: StructureKind.VariableStatement,
  declarationKind: VariableDeclarationKind.Const,
  declarations: [{ name, type, initializer: value }],
})

export interface Parameter {
  readonly name: string
  readonly type: string
  /** A stricter type, which may refer to `$Meta`. */
  readonly typeForCallers?: string
}

interface Factory {
  readonly name: string
  readonly parameters: readonly Parameter[]
  readonly body: string[]
}

/**
 * A function that makes whatever type its caller expects, as `$Meta`. An overload says so without
 * a cast, which lets JavaScript share the body.
 */
export const factory = ({ name, parameters, body }: Factory): Statement => ({
  kind: StructureKind.Function,
  name,
  overloads: [
    {
      typeParameters: ['$Meta'],
      parameters: parameters.map((each) => ({ ...each, type: each.typeForCallers ?? each.type })),
      returnType: '$Meta',
    },
  ],
  parameters: [...parameters],
  returnType: 'unknown',
  statements: body,
})

export const defaultExport = (name: string): Statement => ({
  kind: StructureKind.ExportAssignment,
  isExportEquals: false,
  expression: name,
})
