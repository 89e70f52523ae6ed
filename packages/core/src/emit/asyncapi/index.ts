import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { AsyncApiOptions } from './options.ts'

export function emitAsyncApi(_aspect: Aspect, _options: AsyncApiOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}
