import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'esbuild'
import { createUnplugin } from 'unplugin'
import { setUp } from '../esbuild/set-up.ts'
import { NAME } from '../ids.ts'
import { Bridge } from '../bridge.ts'

/**
 * Makes `aspect:` imports work in esbuild. Paths in the options start at esbuild's `absWorkingDir`.
 */
const samm: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>(
  (options) => ({
    name: NAME,
    esbuild: { setup: (build) => setUp(build, new Bridge(options)) },
  }),
).esbuild

export { samm as default, samm as 'module.exports' }
