import type { ServerResponse } from 'node:http'
import { extname, posix } from 'node:path'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { Plugin, ViteDevServer } from 'vite'
import { NAME } from '../ids.ts'
import type { BuildError } from '../reporter.ts'
import type { Bridge } from '../bridge.ts'

const CHANGED = 'samm:changed'
const CLIENT = '/@samm/reload-on-change'

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.xml': 'application/xml',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.aasx': 'application/asset-administration-shell-package',
}

/** The dev server answers with what a build would emit, at the same addresses. Nothing is made before it is asked for. */
export function servedArtifacts(bridge: Bridge): Plugin {
  let server: ViteDevServer
  let artifacts: ReturnType<Bridge['artifacts']> | undefined

  /** Whether the address is ours. */
  async function serve(url: string, response: ServerResponse): Promise<boolean> {
    await bridge.ready()
    const { base, logger } = server.config
    const folder = posix.join(base, bridge.outDir, '/')
    const address = pathOf(url)
    if (!`${address}/`.startsWith(folder)) return false

    const { files, diagnostics } = await (artifacts ??= bridge.artifacts())
    bridge.reporter.each(diagnostics, logger)
    const path = address.slice(folder.length) || 'index.html'
    const file = files.find((each) => each.path === path)
    const errors = diagnostics.filter(isError)
    const script = `<script type="module" src="${posix.join(base, CLIENT)}"></script>`

    if (file && !address.startsWith(folder)) response.writeHead(302, { location: folder }).end()
    else if (file)
      send(
        response,
        200,
        extname(path) === '.html'
          ? { path, content: `${Buffer.from(file.content)}${script}` }
          : file,
      )
    else if (errors.length && extname(path) === '.html')
      send(response, 500, errorPage(bridge.reporter.errorOf(errors), script))
    else if (errors.length && extname(path))
      send(response, 500, { path: 'error.txt', content: bridge.reporter.errorOf(errors).message })
    else return false
    return true
  }

  return {
    name: `${NAME}:artifacts`,
    apply: 'serve',
    configureServer(created) {
      server = created
      server.middlewares.use((request, response, next) => {
        serve(request.url ?? '/', response).then((isServed) => isServed || next(), next)
      })
    },
    resolveId: (source) => (source === CLIENT ? CLIENT : undefined),
    load: (id) =>
      id === CLIENT ? `import.meta.hot?.on('${CHANGED}', () => location.reload())` : undefined,
    watchChange(file) {
      if (!bridge.watches(file)) return
      artifacts = undefined
      server.ws.send(CHANGED)
    },
  }
}

function pathOf(url: string): string {
  const path = url.replace(/[?#].*/s, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

function send(response: ServerResponse, status: number, { path, content }: OutputFile): void {
  response
    .writeHead(status, {
      'content-type': MEDIA_TYPES[extname(path)] ?? 'text/plain; charset=utf-8',
      'cache-control': 'no-cache',
    })
    .end(content)
}

/** Stands in for the page of a faulty model, and reloads on the repair. */
function errorPage({ message }: BuildError, script: string): OutputFile {
  const text = message.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return {
    path: 'error.html',
    content: `<!doctype html><html lang="en"><title>A model has errors</title><pre>${text}</pre>${script}`,
  }
}
