import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { DiagramOptions } from './options.ts'

export function emitDiagram(_aspect: Aspect, _options: DiagramOptions & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}
