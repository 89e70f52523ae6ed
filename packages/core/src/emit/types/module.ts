import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions } from '../emitter.ts'
import { createContext } from './context.ts'
import { describeMetaClasses } from './meta/classes.ts'
import type { TypesOptions } from './options.ts'
import { payloadStatements } from './payload-types.ts'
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
