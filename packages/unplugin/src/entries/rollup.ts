import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'rollup'
import { Bridge } from '../bridge.ts'
import { rollupPlugin } from '../rollup/plugin.ts'

/** Makes `aspect:` imports work in Rollup. Paths in the options start at the working directory. */
function samm(options?: Options): Plugin {
  return rollupPlugin(new Bridge(options))
}

export { samm as default, samm as 'module.exports' }
