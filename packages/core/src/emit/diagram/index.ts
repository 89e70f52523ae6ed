import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { DiagramOptions } from './options.ts'

/** The Aspect's diagram, in each language and format. */
export async function emitDiagram(
  aspect: Aspect,
  options: DiagramOptions & CommonOptions = {},
): Promise<EmitResult> {
  const { drawDiagrams } = await import('./draw.ts')
  return drawDiagrams(aspect, options)
}
