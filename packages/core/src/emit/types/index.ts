import type { Aspect } from '../../model/elements.ts'
import { formatsOf, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { contextOf } from './context.ts'
import { headerOf } from './header.ts'
import { metaModuleOf } from './meta/classes.ts'
import type { TypesOptions } from './options.ts'
import { payloadStatements } from './payload-types.ts'
import { print } from './print.ts'
import { tsMorph, type Statement } from './statements.ts'

/** The module, described once for all the forms that it is printed in. */
function statementsOf(aspect: Aspect, options: TypesOptions & CommonOptions): Statement[] {
  const context = contextOf(aspect, options)
  const meta = metaModuleOf(context)
  const defaultExport = {
    kind: tsMorph().StructureKind.ExportAssignment,
    isExportEquals: false,
    expression: context.names.aspect,
  } as const
  return [meta.imports, ...payloadStatements(context), ...meta.statements, defaultExport]
}

/** The payload types and static meta classes of an Aspect, as `<Name>.ts`, or as `<Name>.js` with `<Name>.d.ts`. */
export async function emitTypes(
  aspect: Aspect,
  options: TypesOptions & CommonOptions = {},
): Promise<EmitResult> {
  const statements = statementsOf(aspect, options)
  const header = headerOf(aspect, options.fileHeader)
  const forms = formatsOf(options.format ?? 'ts').flatMap((format) =>
    format === 'ts' ? (['ts'] as const) : (['js', 'd.ts'] as const),
  )
  return {
    files: forms.map((form) => ({
      path: `${stemOf(aspect)}.${form}`,
      content: header + print(statements, form),
    })),
    diagnostics: [],
  }
}

/** The `aspect:` module: JavaScript, and the statements for a `declare module` block. */
export async function typesModule(
  aspect: Aspect,
  options: TypesOptions & CommonOptions = {},
): Promise<{ code: string; declarations: string }> {
  const statements = statementsOf(aspect, options)
  return { code: print(statements, 'js'), declarations: print(statements, 'ambient') }
}
