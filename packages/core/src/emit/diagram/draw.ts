import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Aspect } from '../../model/elements.ts'
import {
  formatsOf,
  stemsByLanguage,
  type CommonOptions,
  type EmitResult,
  type OutputFile,
} from '../emitter.ts'
import { outlineOf, type Outline } from '../outline/outline.ts'
import { compactGraph } from './compact.ts'
import { dotOf } from './dot.ts'
import { fullGraph } from './full.ts'
import type { Graph } from './graph.ts'
import { layoutOf, type Layout } from './layout.ts'
import type { DiagramLevel, DiagramOptions } from './options.ts'
import { pngOf } from './png.ts'
import { svgOf } from './svg.ts'

export const graphOf = (outline: Outline, level: DiagramLevel, language: string): Graph =>
  (level === 'full' ? fullGraph : compactGraph)(outline, language)

export async function drawDiagrams(
  aspect: Aspect,
  options: DiagramOptions & CommonOptions,
): Promise<EmitResult> {
  const { format: formats = 'svg', level = 'full' } = options
  const outline = outlineOf(aspect)
  const files: OutputFile[] = []
  const diagnostics: Diagnostic[] = []
  for (const { language, stem } of stemsByLanguage(aspect, options)) {
    const graph = graphOf(outline, level, language)
    let layout: Layout | undefined
    for (const format of formatsOf(formats)) {
      const path = `${stem}.${format}`
      if (format === 'dot') {
        files.push({ path, content: dotOf(graph, outline) })
        continue
      }
      layout ??= await layoutOf(graph)
      const svg = svgOf(layout, aspect.urn, language)
      const picture =
        format === 'png' ? await pngOf(svg, layout, aspect) : { content: svg, diagnostics: [] }
      files.push({ path, content: picture.content })
      diagnostics.push(...picture.diagnostics)
    }
  }
  return { files, diagnostics }
}
