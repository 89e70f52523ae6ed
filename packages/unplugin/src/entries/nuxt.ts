import { join } from 'node:path'
import type { Options } from '@samm/compiler/options.ts'
import { Bridge } from '../bridge.ts'
import { keepFilesCurrent } from '../files-on-disk.ts'
import { rollupPlugin } from '../rollup/plugin.ts'
import { vitePlugins } from '../vite/plugins.ts'

/** What we use of Nuxt, so that this package need not depend on it. */
interface Nuxt {
  readonly options: {
    readonly rootDir: string
    readonly buildDir: string
    readonly dev: boolean
    readonly samm?: Options | false
  }
  hook<Name extends keyof Hooks>(name: Name, handler: (argument: Hooks[Name]) => unknown): void
}

interface Hooks {
  'vite:extend': { config: { plugins?: unknown[] } }
  'nitro:config': { publicAssets?: { dir: string }[]; rollupConfig?: { plugins?: unknown } }
  'build:before': void
  close: void
}

/**
 * The Nuxt module. It makes `aspect:` imports work in the app and in server routes.
 * Its options go under the key `samm`, and their paths start at Nuxt's `rootDir`.
 */
async function samm(inlineOptions: Options | undefined, instance: object): Promise<void> {
  const nuxt = instance as Nuxt
  const { rootDir: root, dev, samm: configured } = nuxt.options
  if (configured === false) return
  const options = { ...configured, ...inlineOptions }
  const bridgeForModules = (): Bridge => new Bridge(options, { root, onlyModules: true })

  // Now, since `nuxt prepare` and `nuxt typecheck` need the declarations too.
  const bridge = new Bridge(options, { root })
  await keepFilesCurrent(bridge, { isWatching: false })

  const output = join(root, 'node_modules/.cache/unplugin-samm-nuxt')
  nuxt.hook('build:before', () => keepFilesCurrent(bridge, { output, isWatching: dev }))
  nuxt.hook('close', () => bridge.stopWatching())

  nuxt.hook('vite:extend', ({ config }) => {
    config.plugins = [vitePlugins(bridgeForModules()), ...(config.plugins ?? [])]
  })
  nuxt.hook('nitro:config', (config) => {
    config.publicAssets = [...(config.publicAssets ?? []), { dir: output }]
    const plugins = [rollupPlugin(bridgeForModules()), config.rollupConfig?.plugins ?? []].flat()
    config.rollupConfig = { ...config.rollupConfig, plugins }
  })
}

samm.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: 'unplugin-samm',
  configKey: 'samm',
})

export { samm as default, samm as 'module.exports' }
