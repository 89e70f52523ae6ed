import { host } from '@samm/host/host.ts'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Aspect } from '../../model/elements.ts'
import type { Layout } from './layout.ts'

const FONT_FILES = ['400Regular/Arimo_400Regular.ttf', '700Bold/Arimo_700Bold.ttf']
const BEYOND_THE_FONT =
  /[^\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hebrew}\P{L}ʰ-˿µ]/u

const SHARP = 2
const MOST_PIXELS = 16_000_000
const LONGEST_SIDE = 16_000
/** Below this scale, text is hard to read. */
const LEGIBLE = 0.6
/** Below this scale, a letter is smaller than two pixels. Drawing it would only cost time and memory. */
const VISIBLE = 0.2

async function loadRenderer() {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm')
  await initWasm(host().readAsset('@resvg/resvg-wasm/index_bg.wasm')).catch((error: unknown) => {
    // Another user of the library in this process was first.
    if (!String(error).includes('Already initialized')) throw error
  })
  return {
    Resvg,
    fontBuffers: await Promise.all(
      FONT_FILES.map((file) => host().readAsset(`@expo-google-fonts/arimo/${file}`)),
    ),
  }
}

let renderer: ReturnType<typeof loadRenderer> | undefined

/** Renders `svg` with our own font, so that every machine gives the same pixels. */
export async function pngOf(
  svg: string,
  { width, height }: Layout,
  aspect: Aspect,
): Promise<{ content: Uint8Array; diagnostics: Diagnostic[] }> {
  const scale = Math.min(
    SHARP,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  )
  const where = { ...aspect.place, element: aspect.urn }
  const [character] = BEYOND_THE_FONT.exec(svg) ?? []
  const diagnostics = [
    ...(scale < LEGIBLE
      ? [
          diagnostic(
            'png-too-small',
            { aspect: aspect.name, percent: Math.ceil(scale * 100) },
            where,
          ),
        ]
      : []),
    ...(character
      ? [diagnostic('png-lacks-letters', { aspect: aspect.name, character }, where)]
      : []),
  ]

  const { Resvg, fontBuffers } = await (renderer ??= loadRenderer())
  const source = scale < VISIBLE ? svg.replace(/<text\b[^<]*<\/text>/g, '') : svg
  const picture = new Resvg(source, {
    font: { fontBuffers, defaultFontFamily: 'Arimo' },
    fitTo: { mode: 'zoom', value: scale },
  })
  const image = picture.render()
  const content = image.asPng()
  image.free()
  picture.free()
  return { content, diagnostics }
}
