import type { IncomingMessage, ServerResponse } from 'node:http'
import { extname, join, posix } from 'node:path'
import { tryStat } from '@samm/compiler/watch/snapshot.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import type { Bridge } from '../bridge.ts'
import { NAME } from '../ids.ts'
import { sendFile, sendError } from './responses.ts'

const CHANGED = 'samm:changed'
const CLIENT = '/@samm/reload-on-change'

/** `<namespace>/<version>/<Name>.<ending>` */
const PATH_OF_AN_ASPECT = /^[^/]+\/\d+\.\d+\.\d+\/[^/]+\.\w+$/

/**
 * The dev server answers with what a build would emit, at the same addresses.
 * Nothing is made before it is asked for.
 */
export function servedArtifacts(bridge: Bridge): Plugin {
  let server: ViteDevServer
  let artifacts: ReturnType<Bridge['artifacts']> | undefined
  const everMade = new Set<string>()

  /** Tells whether it has answered. */
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { config } = server
    const { method, url = '/' } = request
    if (method !== 'GET' && method !== 'HEAD') return false
    await bridge.ready()

    const folder = posix.join(decodePath(config.base), bridge.outDir, '/')
    const address = decodePath(url)
    if (bridge.leavesOutput || !`${address}/`.startsWith(folder)) return false
    const path = address.slice(folder.length) || 'index.html'
    const isOnDisk = hasFile(config, join(bridge.outDir, path))
    // `sammc build` may have written it among the sources. Vite has to transform it then.
    if (isOnDisk && isImport(url)) return false

    const { files, diagnostics } = await (artifacts ??= bridge.artifacts())
    bridge.reporter.report(diagnostics, config.logger)
    for (const file of files) everMade.add(file.path)

    const reloadScript = `<script type="module" src="${posix.join(config.base, CLIENT)}"></script>`
    const file = files.find((each) => each.path === path)
    if (file) {
      // The links of the index are relative, and need the slash after the folder.
      if (address.startsWith(folder)) sendFile(response, file, reloadScript)
      else response.writeHead(302, { location: encodeURI(folder) }).end()
      return true
    }

    const errors = diagnostics.filter(isError)
    const looksLikeOurs = everMade.has(path) || (!isOnDisk && PATH_OF_AN_ASPECT.test(path))
    if (!errors.length || !looksLikeOurs) return false
    sendError(response, path, bridge.reporter.errorOf(errors).message, reloadScript)
    return true
  }

  return {
    name: `${NAME}:artifacts`,
    apply: 'serve',
    configureServer(created) {
      server = created
      server.middlewares.use((request, response, next) => {
        serve(request, response).then((isServed) => isServed || next(), next)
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

function hasFile({ root, publicDir }: ResolvedConfig, path: string): boolean {
  const folders = publicDir ? [root, publicDir] : [root]
  return folders.some((folder) => tryStat(join(folder, path))?.isFile())
}

/** Vite marks the import of anything but a script or a style sheet with `?import`. */
function isImport(url: string): boolean {
  return /^\.([cm]?[jt]sx?|css)$/.test(extname(decodePath(url))) || /[?&]import\b/.test(url)
}

function decodePath(url: string): string {
  const path = url.replace(/[?#].*/s, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
