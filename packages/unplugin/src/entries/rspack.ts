import type { RspackPluginInstance } from '@rspack/core'
import type { Options } from '@samm/compiler/options.ts'
import { createUnplugin } from 'unplugin'
import type { Compiler } from 'webpack'
import { moduleHooks } from '../module-hooks.ts'
import { Bridge } from '../bridge.ts'
import { tapBuild } from '../webpack/build-hooks.ts'

/** Makes `aspect:` imports work in Rspack. Paths in the options start at Rspack's `context`. */
const samm: (options?: Options) => RspackPluginInstance = createUnplugin<
  Options | undefined,
  false
>((options) => {
  const bridge = new Bridge(options)
  // Rspack 1.0 shows the stack in place of the message.
  bridge.reporter.adaptError = (error) => (error.stack = error.message)
  return {
    ...moduleHooks(bridge, (context) => {
      // Rspack's caches go by files, and cannot follow the options. The compiler has its own, so
      // asking again is cheap.
      const native = context.getNativeBuildContext?.()
      if (native?.framework === 'rspack') native.loaderContext?.cacheable(false)
    }),
    rspack: (compiler) => tapBuild(compiler as unknown as Compiler, bridge),
  }
}).rspack

export { samm as default, samm as 'module.exports' }
