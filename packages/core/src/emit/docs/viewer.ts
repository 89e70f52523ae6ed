import { buildGraph } from '../diagram/draw.ts'
import { layOut } from '../diagram/layout.ts'
import type { DiagramLevel } from '../diagram/options.ts'
import { drawLayout } from '../diagram/svg.ts'
import { markup, type Markup } from '../outline/markup.ts'
import type { Page } from './page.ts'

/**
 * The diagram in a frame that scrolls. Its links are no tab stops: there can be hundreds, and the
 * page has each of them again.
 */
export async function renderViewer(
  { aspect, outline, language }: Page,
  level: DiagramLevel,
): Promise<Markup> {
  const layout = await layOut(buildGraph(outline, level, language))
  const picture = drawLayout(
    layout,
    (element, content) =>
      markup`<a href="#${outline.anchorOf(element)}" tabindex="-1">${content}</a>`,
  )
  const { width, height } = layout
  const size = markup`viewBox="0 0 ${width} ${height}" style="--width:${width}px"`
  return markup`<div class="viewer">
    <div class="frame" tabindex="0" role="group" aria-label="Diagram of ${aspect.name}">
      <svg class="diagram" ${size}>${picture}</svg>
    </div>
    <div class="controls scripted">
      <span>Drag to move, Ctrl and scroll to zoom, click to read more</span>
      <button type="button" value="out" aria-label="Zoom out">−</button>
      <button type="button" value="in" aria-label="Zoom in">+</button>
      <button type="button" value="fit">Fit</button>
      <button type="button" value="screen">Full screen</button>
    </div>
  </div>`
}
