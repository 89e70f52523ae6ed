import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { ValidatorOptions } from './options.ts'

export function emitValidator(_aspect: Aspect, _options: ValidatorOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}

/** The JavaScript of `aspect:X/validator`. */
export function validatorModule(_aspect: Aspect, _options: ValidatorOptions & CommonOptions = {}): Promise<string> {
  throw new Error('not built yet')
}

/** The statements for its `declare module` block. They import the payload types from `typesSpecifier`. */
export function validatorDeclarations(_aspect: Aspect, _typesSpecifier: string): string {
  throw new Error('not built yet')
}
