import type { Aspect } from '../../model/elements.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import { diagramChecks, type DiagramOptions } from './options.ts'

/** The Aspect's diagram, in each language and format. */
export async function emitDiagram(
  aspect: Aspect,
  options: DiagramOptions & CommonOptions = {},
): Promise<EmitResult> {
  const { drawDiagrams } = await import('./draw.ts')
  const checked = checkArguments(aspect, options, diagramChecks)
  return emitCheckedAsync(checked, (valid) => drawDiagrams(aspect, valid))
}
