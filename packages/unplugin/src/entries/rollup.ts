import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'rollup'
import { createUnplugin } from 'unplugin'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from '../rollup/build-hooks.ts'
import { Bridge } from '../bridge.ts'

/** Makes `aspect:` imports work in Rollup. Paths in the options start at the working directory. */
const samm: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>(
  (options) => {
    const bridge = new Bridge(options)
    return { ...moduleHooks(bridge), rollup: buildHooks(bridge) }
  },
).rollup

export { samm as default, samm as 'module.exports' }
