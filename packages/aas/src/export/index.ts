import type { Aspect } from '@samm/core/model/elements.ts'
import type { CommonOptions, EmitResult } from '@samm/core/emit/emitter.ts'
import type { AasOptions } from './options.ts'

export function emitAas(_aspect: Aspect, _options: AasOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}
