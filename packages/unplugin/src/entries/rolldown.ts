import { resolve } from 'node:path'
import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'rolldown'
import { createUnplugin } from 'unplugin'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from '../rollup/build-hooks.ts'
import { Bridge } from '../bridge.ts'

/** Makes `aspect:` imports work in Rolldown. Paths in the options start at Rolldown's `cwd`. */
const samm: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>(
  (options) => {
    const bridge = new Bridge(options)
    return {
      ...moduleHooks(bridge),
      rolldown: {
        ...(buildHooks(bridge) as Partial<Plugin>),
        options({ cwd = '' }) {
          bridge.bundlerRoot = resolve(cwd)
        },
      },
    }
  },
).rolldown

export { samm as default, samm as 'module.exports' }
