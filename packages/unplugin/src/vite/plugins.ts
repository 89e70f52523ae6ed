import { createUnplugin } from 'unplugin'
import type { Plugin, Rollup } from 'vite'
import type { Bridge } from '../bridge.ts'
import { NAME } from '../ids.ts'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from '../rollup/build-hooks.ts'
import { liveModules } from './live-modules.ts'
import { inlinedDependencies } from './inlined-dependencies.ts'
import { servedArtifacts } from './served-artifacts.ts'

/** So it is in a build for the server, unless `ssrEmitAssets` is set. */
const dropsAssets = (context: unknown): boolean =>
  !(context as Rollup.PluginContext).environment.config.build.emitAssets

export function vitePlugins(bridge: Bridge): Plugin[] {
  const live = liveModules(bridge)
  const modules = createUnplugin<undefined, false>(() => ({
    ...moduleHooks(bridge, live.onLoad),
    vite: {
      config({ root = '' }) {
        bridge.bundlerRoot = root
      },
      // A later plugin may have changed it.
      configResolved({ root }) {
        bridge.bundlerRoot = root
      },
    },
  }))
  const build = { name: `${NAME}:build`, apply: 'build', ...buildHooks(bridge, dropsAssets) }
  return [
    modules.vite(),
    build as Plugin,
    inlinedDependencies(bridge),
    live.plugin,
    servedArtifacts(bridge),
  ]
}
