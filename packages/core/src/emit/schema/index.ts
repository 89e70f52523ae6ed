import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { SchemaOptions } from './options.ts'

export function emitSchema(_aspect: Aspect, _options: SchemaOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}
