import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions } from '../emitter.ts'
import { createContext } from './context.ts'
import { describeMetaClasses } from './meta/classes.ts'
import type { TypesOptions } from './options.ts'
import type { Declarations } from './origins.ts'
import { payloadStatements } from './payload-types.ts'
import { print, printWithOrigins } from './print.ts'
import { defaultExport, type Statement } from './statements.ts'

/** The module of an Aspect, described once for all the forms that it is printed in. */
export function describeModule(aspect: Aspect, options: TypesOptions & CommonOptions): Statement[] {
  const context = createContext(aspect, options)
  const meta = describeMetaClasses(context)
  return [
    meta.imports,
    ...payloadStatements(context),
    ...meta.statements,
    defaultExport(context.names.aspect),
  ]
}

/** The JavaScript of the `aspect:` module. */
export const typesCode = (aspect: Aspect, options: TypesOptions & CommonOptions = {}): string =>
  print(describeModule(aspect, options), 'js')

/** Its declarations, for a file of their own or for a `declare module` block. */
export const typesDeclarations = (
  aspect: Aspect,
  form: 'd.ts' | 'ambient',
  options: TypesOptions & CommonOptions = {},
): Declarations => printWithOrigins(describeModule(aspect, options), form)
