import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import type { Layout } from './layout.ts'
import { renderPng } from './png-renderer.ts'

const BEYOND_THE_FONT =
  /[^\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hebrew}\P{L}ʰ-˿µ]/u

const SHARP = 2
const MOST_PIXELS = 16_000_000
const LONGEST_SIDE = 16_000
/** Below this scale, text is hard to read. */
const LEGIBLE = 0.6
/** Below this scale, a letter is smaller than two pixels, and not worth the time and memory. */
const VISIBLE = 0.2

/** A picture of `svg`, as sharp as its size allows. */
export async function drawPng(
  svg: string,
  { width, height }: Layout,
  aspect: Aspect,
): Promise<Result<Uint8Array>> {
  const scale = Math.min(
    SHARP,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  )
  const location = { ...aspect.place, element: aspect.urn }
  const warnings: Diagnostic[] = []
  if (scale < LEGIBLE) {
    const percent = Math.ceil(scale * 100)
    warnings.push(diagnostic('png-too-small', { aspect: aspect.name, percent }, location))
  }
  const [character] = BEYOND_THE_FONT.exec(svg) ?? []
  if (character) {
    warnings.push(diagnostic('png-lacks-letters', { aspect: aspect.name, character }, location))
  }

  const source = scale < VISIBLE ? svg.replace(/<text\b[^<]*<\/text>/g, '') : svg
  const rendered = await renderPng(source, scale)
  return rendered.flatMap((content) => success(content, warnings))
}
