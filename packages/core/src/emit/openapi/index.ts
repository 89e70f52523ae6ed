import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { OpenApiOptions } from './options.ts'

export function emitOpenApi(_aspect: Aspect, _options: OpenApiOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}
