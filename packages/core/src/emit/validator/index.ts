import type { Validator } from '@samm/runtime/validation.ts'
import { unwrapAndWarn } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import type { Json } from '../../payload/shape.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import { stemOf, urnOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { declarationsOf } from './declarations.ts'
import { validatorChecks, type ValidatorOptions } from './options.ts'

/** The validators of an Aspect, as its `/validator` module has them. */
export interface AspectValidator extends Validator<Json> {
  readonly operations: Readonly<
    Record<string, { readonly input: Validator<Json>; readonly output?: Validator<Json> }>
  >
  readonly events: Readonly<Record<string, Validator<Json>>>
}

// Ajv is loaded only when there is something to compile.
const scriptOf = async (aspect: Aspect, { nullable = false }: CommonOptions): Promise<string> =>
  (await import('./script.ts')).validatorScript(aspect, nullable)

const headerOf = (aspect: Aspect): string =>
  `// Generated from ${aspect.urn}. Edit the model instead.\n`

/** `<Name>.validator.js` and its declarations, which take the payload types from `<Name>.ts` beside them. */
export async function emitValidator(
  aspect: Aspect,
  options: ValidatorOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, validatorChecks)
  return emitCheckedAsync(checked, (valid) => printFiles(aspect, valid))
}

async function printFiles(
  aspect: Aspect,
  options: ValidatorOptions & CommonOptions,
): Promise<EmitResult> {
  const stem = `${stemOf(aspect)}.validator`
  const files = [
    { path: `${stem}.js`, content: await validatorModule(aspect, options) },
    {
      path: `${stem}.d.ts`,
      content: headerOf(aspect) + declarationsOf(aspect, `./${urnOf(aspect).name}.js`, false),
    },
  ]
  return { files, diagnostics: [] }
}

/** The JavaScript of `aspect:X/validator`. */
export async function validatorModule(
  aspect: Aspect,
  options: ValidatorOptions & CommonOptions = {},
): Promise<string> {
  return `${headerOf(aspect)}${await scriptOf(aspect, options)}

export const is = (value) => validator.is(value)
export const validate = (value) => validator.validate(value)
export const parse = (value) => validator.parse(value)
export { events, operations, PayloadError }
export default validator
`
}

/** The statements for its `declare module` block. They import the payload types from `typesSpecifier`. */
export const validatorDeclarations = (aspect: Aspect, typesSpecifier: string): string =>
  declarationsOf(aspect, typesSpecifier, true)

/** The validators of an Aspect that was loaded at run time. It runs the same code as the module has, through `new Function`. */
export async function validatorOf(
  aspect: Aspect,
  options: Pick<CommonOptions, 'nullable'> = {},
): Promise<AspectValidator> {
  const valid = unwrapAndWarn(checkArguments(aspect, options, {}))
  const run = new Function(
    `'use strict'\n${await scriptOf(aspect, valid)}\nreturn { ...validator, operations, events }`,
  )
  return run() as AspectValidator
}
