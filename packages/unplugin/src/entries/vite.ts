import { resolve } from 'node:path'
import type { Options } from '@samm/compiler/options.ts'
import { createUnplugin } from 'unplugin'
import type { Plugin, Rollup } from 'vite'
import { NAME } from '../ids.ts'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from '../rollup/build-hooks.ts'
import { Bridge } from '../bridge.ts'
import { liveModules } from '../vite/live-modules.ts'
import { servedArtifacts } from '../vite/served-artifacts.ts'

/** So it is in a build for the server, unless `ssrEmitAssets` is set. */
const dropsAssets = (context: unknown): boolean =>
  !(context as Rollup.PluginContext).environment.config.build.emitAssets

/** Makes `aspect:` imports work in Vite and vitest. Paths in the options start at Vite's `root`. */
function samm(options?: Options): Plugin[] {
  const bridge = new Bridge(options)
  const live = liveModules(bridge)
  const modules = createUnplugin<undefined, false>(() => ({
    ...moduleHooks(bridge, live.onLoad),
    vite: {
      configResolved({ root }) {
        bridge.root = resolve(root)
      },
    },
  }))
  const build = {
    name: `${NAME}:build`,
    apply: 'build',
    ...buildHooks(bridge, dropsAssets),
  } as Plugin
  return [modules.vite(), build, live.plugin, servedArtifacts(bridge)]
}

export { samm as default, samm as 'module.exports' }
