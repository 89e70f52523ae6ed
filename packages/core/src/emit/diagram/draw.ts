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
import { buildCompactGraph } from './compact.ts'
import { printDot } from './dot.ts'
import { buildFullGraph } from './full.ts'
import type { Graph } from './graph.ts'
import { layOut, type Layout } from './layout.ts'
import type { DiagramLevel, DiagramOptions } from './options.ts'
import { drawPng } from './png.ts'
import { printSvg } from './svg.ts'

export function buildGraph(outline: Outline, level: DiagramLevel, language: string): Graph {
  return level === 'full' ? buildFullGraph(outline, language) : buildCompactGraph(outline, language)
}

export async function drawDiagrams(
  aspect: Aspect,
  options: DiagramOptions & CommonOptions,
): Promise<EmitResult> {
  const { format: formats = 'svg', level = 'full' } = options
  const outline = outlineOf(aspect)
  const files: OutputFile[] = []
  const diagnostics: Diagnostic[] = []
  for (const { language, stem } of stemsByLanguage(aspect, options)) {
    const graph = buildGraph(outline, level, language)
    let layout: Layout | undefined
    for (const format of formatsOf(formats)) {
      const path = `${stem}.${format}`
      if (format === 'dot') {
        files.push({ path, content: printDot(graph, outline) })
        continue
      }
      layout ??= await layOut(graph)
      const svg = printSvg(layout, aspect.urn, language)
      if (format !== 'png') {
        files.push({ path, content: svg })
        continue
      }
      const picture = await drawPng(svg, layout, aspect)
      if (picture.ok) files.push({ path, content: picture.value })
      diagnostics.push(...picture.diagnostics)
    }
  }
  return { files, diagnostics }
}
