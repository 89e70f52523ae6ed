import type { Bridge } from '../bridge.ts'
import { keepFilesCurrent } from '../files-on-disk.ts'
import { SCHEME, SPECIFIER } from '../ids.ts'

const NAMESPACE = 'aspect'

interface Filter {
  filter: RegExp
  namespace?: string
}

/** What we use of Bun's `PluginBuilder`, so that this package need not depend on its types. */
export interface Builder {
  /** Only the bundler has one. */
  readonly config?: { readonly outdir?: string }
  onStart(callback: () => Promise<void>): unknown
  onResolve(
    filter: Filter,
    callback: (request: { path: string }) => { path: string; namespace: string },
  ): unknown
  onLoad(
    filter: Filter,
    callback: (request: { path: string }) => Promise<{ contents: string; loader: 'js' }>,
  ): unknown
}

export function setUp(build: Builder, bridge: Bridge): void {
  if (build.config) {
    const output = build.config.outdir
    build.onStart(() => keepFilesCurrent(bridge, { output, isWatching: false }))
    build.onResolve({ filter: SPECIFIER }, ({ path }) => ({
      path: path.slice(SCHEME.length),
      namespace: NAMESPACE,
    }))
  } else {
    // The runtime takes the scheme for a namespace by itself.
    build.onResolve({ filter: /(?:)/, namespace: NAMESPACE }, ({ path }) => ({
      path,
      namespace: NAMESPACE,
    }))
  }

  build.onLoad({ filter: /(?:)/, namespace: NAMESPACE }, async ({ path }) => {
    const { code = '', diagnostics } = await bridge.module(SCHEME + path)
    bridge.reporter.check(diagnostics, console.warn)
    return { contents: code, loader: 'js' }
  })
}
