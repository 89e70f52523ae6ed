import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'vite'
import { Bridge } from '../bridge.ts'
import { vitePlugins } from '../vite/plugins.ts'

/** Makes `aspect:` imports work in Vite and vitest. Paths in the options start at Vite's `root`. */
function samm(options?: Options): Plugin[] {
  return vitePlugins(new Bridge(options))
}

export { samm as default, samm as 'module.exports' }
