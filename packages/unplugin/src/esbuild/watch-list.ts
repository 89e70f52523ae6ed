import type { OnResolveResult, PluginBuild } from 'esbuild'
import type { Bridge } from '../bridge.ts'
import { NAME } from '../ids.ts'

type WatchList = Pick<OnResolveResult, 'watchDirs' | 'watchFiles'>

/** esbuild watches only the names in a folder: not the folders below, nor what the files hold. */
export function watchListOf({ snapshot }: Bridge): WatchList {
  return { watchDirs: [...snapshot.folders], watchFiles: [...snapshot.files] }
}

/**
 * An app that emits artifacts need not import any Aspect, so a file of its own carries the list.
 * esbuild takes the list only as an answer, and after any answer it asks no further plugin to load
 * that file. So this one has to be asked last.
 */
export function watchWithoutImports(build: PluginBuild, bridge: Bridge): void {
  let isCarried = false
  build.onStart(() => {
    isCarried = false
  })
  afterAllPlugins(build, ({ onLoad }) =>
    onLoad({ filter: /(?:)/, namespace: 'file' }, () => {
      if (isCarried) return undefined
      isCarried = true
      return watchListOf(bridge)
    }),
  )
}

/**
 * esbuild orders callbacks by plugin, so `register` takes its turn at the end of the last one's.
 */
function afterAllPlugins(build: PluginBuild, register: (build: PluginBuild) => void): void {
  const last = build.initialOptions.plugins?.at(-1)
  if (!last || last.name === NAME) return register(build)

  const { setup } = last
  // Unlike an assignment, this does not throw for a frozen plugin.
  Reflect.set(last, 'setup', async (lastBuild: PluginBuild) => {
    last.setup = setup
    await setup(lastBuild)
    // Several builds can share one plugin.
    if (lastBuild.initialOptions === build.initialOptions) register(lastBuild)
  })
}
