import type { Options } from '@samm/compiler/options.ts'
import { createUnplugin } from 'unplugin'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import { idOf, NAME, SCHEME, SPECIFIER } from '../ids.ts'
import { moduleHooks } from '../module-hooks.ts'
import { Bridge } from '../bridge.ts'
import { tapBuild } from '../webpack/build-hooks.ts'

/** webpack takes `aspect:` for the scheme of a URL, and would never ask a resolver. */
const DISGUISE = '__aspect__/'

interface Origin {
  readonly specifier: string
  readonly fingerprint: string
}

/** Makes `aspect:` imports work in webpack. Paths in the options start at webpack's `context`. */
const samm: (options?: Options) => WebpackPluginInstance = createUnplugin<
  Options | undefined,
  false
>((options) => {
  const bridge = new Bridge(options)
  return {
    ...moduleHooks(bridge, (context, { fingerprint }, specifier) => {
      const native = context.getNativeBuildContext?.()
      const buildInfo = native?.framework === 'webpack' && native.loaderContext?._module?.buildInfo
      if (buildInfo) buildInfo[NAME] = { specifier, fingerprint } satisfies Origin
    }),
    resolveId: {
      filter: { id: new RegExp(`^${DISGUISE}`) },
      handler: (request) => idOf(request.replace(DISGUISE, SCHEME)),
    },
    webpack(compiler) {
      compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
        factory.hooks.beforeResolve.tap(NAME, (data) => {
          data.request = data.request.replace(SPECIFIER, DISGUISE)
        }),
      )
      rebuildChanged(compiler, bridge)
      tapBuild(compiler, bridge)
    },
  }
}).webpack

/**
 * webpack's caches keep `buildInfo`. The fingerprint there follows what file times cannot: the
 * options, and a new version.
 */
function rebuildChanged(compiler: Compiler, bridge: Bridge): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tapPromise(
      NAME,
      async ({ buildInfo }) => {
        const origin = buildInfo?.[NAME] as Origin | undefined
        if (!origin) return undefined
        const { fingerprint } = await bridge.module(origin.specifier)
        // `false` would keep other plugins from answering.
        return fingerprint === origin.fingerprint ? undefined : true
      },
    )
  })
}

export { samm as default, samm as 'module.exports' }
