import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { TypesOptions } from './options.ts'

export function emitTypes(_aspect: Aspect, _options: TypesOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}

/** The `aspect:` module: JavaScript, and the statements for a `declare module` block. */
export function typesModule(_aspect: Aspect, _options: TypesOptions & CommonOptions = {}): Promise<{ code: string; declarations: string }> {
  throw new Error('not built yet')
}
