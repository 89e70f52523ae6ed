import { unwrapAndWarn } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import { checkArguments, emitChecked } from '../checked.ts'
import { stemOf, urnOf, type CommonOptions, type EmitResult, type OutputFile } from '../emitter.ts'
import { runValidator, type AspectValidator } from './at-run-time.ts'
import { declarationsOf } from './declarations.ts'
import { printModule } from './module.ts'
import { validatorChecks, type ValidatorOptions } from './options.ts'
import { quoted } from './syntax.ts'

export type { AspectValidator }

/** The validator's module. Its types take the payload types from `<Name>.ts` beside it. */
export async function emitValidator(
  aspect: Aspect,
  options: ValidatorOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, validatorChecks)
  return emitChecked(checked, (valid) => ({ files: printFiles(aspect, valid), diagnostics: [] }))
}

function printFiles(
  aspect: Aspect,
  { format = 'js', nullable = false }: ValidatorOptions & CommonOptions,
): OutputFile[] {
  const stem = `${stemOf(aspect)}.validator`
  const header = `// Generated from ${aspect.urn}. Edit the model instead.\n`
  const typesSpecifier = `./${urnOf(aspect).name}.js`
  const code = printModule(aspect, { format, nullable })
  if (format === 'ts') {
    const imports = `import type * as types from ${quoted(typesSpecifier)}\n\n`
    return [{ path: `${stem}.ts`, content: header + imports + code }]
  }
  return [
    { path: `${stem}.js`, content: header + code },
    { path: `${stem}.d.ts`, content: header + declarationsOf(aspect, typesSpecifier, false) },
  ]
}

/**
 * The validators of an Aspect that was loaded at run time. It runs the same code as the module
 * has, through `new Function`.
 */
export async function validatorOf(
  aspect: Aspect,
  options: Pick<CommonOptions, 'nullable'> = {},
): Promise<AspectValidator> {
  const { nullable = false } = unwrapAndWarn(checkArguments(aspect, options, {}))
  return runValidator(aspect, nullable)
}
