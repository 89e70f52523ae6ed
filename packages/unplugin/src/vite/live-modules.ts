import { isInside } from '@samm/compiler/disk.ts'
import type { Plugin, ViteDevServer } from 'vite'
import type { Bridge } from '../bridge.ts'
import { idOf, NAME } from '../ids.ts'
import type { OnLoad } from '../module-hooks.ts'

/** Keeps the modules and the declarations of a dev server in step with the models. */
export function liveModules(bridge: Bridge): { plugin: Plugin; onLoad: OnLoad } {
  /** A framework may give one plugin to several servers. Each has the paths that we added to it. */
  const servers = new Map<ViteDevServer, Set<string>>()
  /** The fingerprint of each module that a server has loaded, by specifier. */
  const loaded = new Map<string, string>()

  async function declare(): Promise<void> {
    const [server] = servers.keys()
    if (server) bridge.reporter.report(await bridge.writeDeclarations(), server.config.logger)
  }

  /** As an event of Vite's watcher, so that every plugin hears of it. */
  function reportChange(path: string): void {
    for (const { watcher } of servers.keys()) watcher.emit('change', path)
  }

  /**
   * Vue's plugin reads declarations, and keeps the old props if Vite's watcher loses their change.
   * They are reported in the order of writing, so a file comes before those that re-export it.
   */
  function reportTypes(written: readonly string[]): void {
    for (const path of written) {
      if (path.endsWith('.d.ts')) reportChange(path)
    }
  }

  /** Vite watches its root by itself. */
  function watchOutsideRoot({ config, watcher }: ViteDevServer, added: Set<string>): void {
    for (const path of [...bridge.watched.folders, ...bridge.watched.files]) {
      if (!added.has(path) && !isInside(config.root, path)) watcher.add(path)
      added.add(path)
    }
  }

  async function update(): Promise<void> {
    // `null` turns watching off.
    const isWatching = [...servers.keys()].some(({ config }) => config.server.watch !== null)
    if (isWatching) bridge.startWatching(reportChange)
    await bridge.refresh()
    for (const [server, added] of servers) watchOutsideRoot(server, added)

    for (const specifier of loaded.keys()) {
      const { fingerprint } = await bridge.module(specifier)
      if (fingerprint === loaded.get(specifier)) continue
      loaded.set(specifier, fingerprint)
      for (const server of servers.keys()) await reload(server, idOf(specifier))
    }
    await declare()
  }

  return {
    plugin: {
      name: `${NAME}:serve`,
      apply: 'serve',
      configureServer(server) {
        servers.set(server, new Set())
        bridge.onTypesChanged = reportTypes
      },
      buildStart: update,
      buildEnd() {
        const closing = this.environment.getTopLevelConfig()
        for (const server of servers.keys()) {
          if (server.config === closing) servers.delete(server)
        }
        if (!servers.size) bridge.stopWatching()
      },
      watchChange: (file) => (bridge.watches(file) ? update() : undefined),
    },
    async onLoad(_context, { fingerprint }, specifier) {
      const isNew = !loaded.has(specifier)
      loaded.set(specifier, fingerprint)
      // Of a large catalogue, only the Aspects in use are declared.
      if (isNew) await declare()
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
