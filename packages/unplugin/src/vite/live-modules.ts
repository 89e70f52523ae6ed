import { isInside } from '@samm/compiler/disk.ts'
import type { Plugin, ViteDevServer } from 'vite'
import { idOf, NAME } from '../ids.ts'
import type { OnLoad } from '../module-hooks.ts'
import type { Bridge } from '../bridge.ts'

/** Keeps the modules and the declarations of a dev server in step with the models. */
export function liveModules(bridge: Bridge): { plugin: Plugin; onLoad: OnLoad } {
  let server: ViteDevServer | undefined
  /** The fingerprint of each module that the server has loaded, by specifier. */
  const loaded = new Map<string, string>()
  const watched = new Set<string>()

  async function declare({ config }: ViteDevServer): Promise<void> {
    bridge.reporter.report(await bridge.writeDeclarations(), config.logger)
  }

  /** Vite watches its root by itself. */
  function watch({ watcher }: ViteDevServer): void {
    for (const path of [...bridge.watched.folders, ...bridge.watched.files]) {
      if (!watched.has(path) && !isInside(bridge.root, path)) watcher.add(path)
      watched.add(path)
    }
  }

  async function update(): Promise<void> {
    if (!server) return
    const { config, watcher } = server
    // As an event of the watcher, so that every plugin hears of it. `null` turns watching off.
    if (config.server.watch !== null) bridge.startWatching((path) => watcher.emit('change', path))
    await bridge.refresh()
    watch(server)
    for (const specifier of loaded.keys()) {
      const { fingerprint } = await bridge.module(specifier)
      if (fingerprint === loaded.get(specifier)) continue
      loaded.set(specifier, fingerprint)
      await reload(server, idOf(specifier))
    }
    await declare(server)
  }

  return {
    plugin: {
      name: `${NAME}:serve`,
      apply: 'serve',
      configureServer(created) {
        server = created
        watched.clear()
      },
      buildStart: update,
      buildEnd: () => bridge.stopWatching(),
      watchChange: (file) => (bridge.watches(file) ? update() : undefined),
    },
    async onLoad(_context, { fingerprint }, specifier) {
      const isNew = !loaded.has(specifier)
      loaded.set(specifier, fingerprint)
      // Of a large catalogue, only the Aspects in use are declared.
      if (server && isNew) await declare(server)
    },
  }
}

async function reload(server: ViteDevServer, id: string): Promise<void> {
  // vitest turns hot updates off, and finds the tests to run again from the watcher's events.
  if (server.config.server.hmr === false) {
    server.watcher.emit('change', id)
    return
  }
  for (const environment of Object.values(server.environments)) {
    const module = environment.moduleGraph.getModuleById(id)
    if (!module) continue
    await environment.reloadModule(module)
    // No update spreads from a module that never loaded, and the overlay would stay.
    if (module.isSelfAccepting === undefined) environment.hot.send({ type: 'full-reload' })
  }
}
