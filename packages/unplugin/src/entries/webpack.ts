import type { Options } from '@samm/compiler/options.ts'
import type { WebpackPluginInstance } from 'webpack'
import { Bridge } from '../bridge.ts'
import { webpackPlugin } from '../webpack/plugin.ts'

/** Makes `aspect:` imports work in webpack. Paths in the options start at webpack's `context`. */
function samm(options?: Options): WebpackPluginInstance {
  return webpackPlugin(() => new Bridge(options))
}

export { samm as default, samm as 'module.exports' }
