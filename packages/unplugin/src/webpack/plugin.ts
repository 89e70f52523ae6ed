import { createUnplugin, type UnpluginOptions } from 'unplugin'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import { idOf, NAME, SCHEME, SPECIFIER } from '../ids.ts'
import { moduleHooks } from '../module-hooks.ts'
import type { Bridge } from '../bridge.ts'
import { tapBuild } from './build-hooks.ts'

/** webpack takes `aspect:` for the scheme of a URL, and would never ask a resolver. */
const DISGUISE = '__aspect__/'

interface Origin {
  readonly specifier: string
  readonly fingerprint: string
}

/** Each compiler that takes the plugin gets a bridge of its own. */
export function webpackPlugin(createBridge: () => Bridge): WebpackPluginInstance {
  return createUnplugin<undefined, false>(() => hooksOf(createBridge())).webpack()
}

function hooksOf(bridge: Bridge): UnpluginOptions {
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
}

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
