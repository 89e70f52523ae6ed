import type { Resvg } from '@resvg/resvg-wasm'
import { host } from '@samm/host/host.ts'
import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'

const WASM = '@resvg/resvg-wasm/index_bg.wasm'
const FONTS = [
  '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
]

interface Renderer {
  readonly Resvg: typeof Resvg
  readonly fontBuffers: Uint8Array[]
}

let loading: Promise<Renderer> | undefined

async function loadRenderer(): Promise<Renderer> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm')
  const fontBuffers = await Promise.all(FONTS.map((font) => host().readAsset(font)))
  await initWasm(await host().readAsset(WASM)).catch((error: unknown) => {
    // Another user of the library in this process was first.
    if (!String(error).includes('Already initialized')) throw error
  })
  return { Resvg, fontBuffers }
}

/** Renders with our own font, so that every machine gives the same pixels. */
export async function renderPng(svg: string, scale: number): Promise<Result<Uint8Array>> {
  let renderer: Renderer
  try {
    loading ??= loadRenderer()
    renderer = await loading
  } catch (error) {
    // The program may configure its host and try again.
    loading = undefined
    const [reason] = String((error as Error).message).split('\n')
    const data = {
      task: 'draw a PNG',
      lacks: `the renderer and its font cannot be loaded (${reason})`,
      remedy: `Call configureHost({ readAsset }) to give ${[WASM, ...FONTS].join(', ')}.`,
    }
    return failure([diagnostic('host-lacks', data)])
  }
  const picture = new renderer.Resvg(svg, {
    font: { fontBuffers: renderer.fontBuffers, defaultFontFamily: 'Arimo' },
    fitTo: { mode: 'zoom', value: scale },
  })
  const image = picture.render()
  const content = image.asPng()
  image.free()
  picture.free()
  return success(content)
}
