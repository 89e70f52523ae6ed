import type { Aspect } from '../../model/elements.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import { formatsOf, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { headerOf } from './header.ts'
import { typesChecks, type TypesFormat, type TypesOptions } from './options.ts'
import type { Form } from './print.ts'

const FORMS: Record<TypesFormat, readonly Form[]> = { ts: ['ts'], js: ['js', 'd.ts'] }

/**
 * The payload types and static meta classes of an Aspect, as `<Name>.ts`, or as `<Name>.js` with
 * `<Name>.d.ts`.
 */
export async function emitTypes(
  aspect: Aspect,
  options: TypesOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, typesChecks)
  return emitCheckedAsync(checked, (valid) => printFiles(aspect, valid))
}

async function printFiles(
  aspect: Aspect,
  options: TypesOptions & CommonOptions,
): Promise<EmitResult> {
  // Loading ts-morph takes long, so that is left until there is something to print.
  const { describeModule } = await import('./module.ts')
  const { print } = await import('./print.ts')
  const statements = describeModule(aspect, options)
  const header = headerOf(aspect, options.fileHeader)
  const forms = formatsOf(options.format ?? 'ts').flatMap((format) => FORMS[format])
  return {
    files: forms.map((form) => ({
      path: `${stemOf(aspect)}.${form}`,
      content: header + print(statements, form),
    })),
    diagnostics: [],
  }
}
