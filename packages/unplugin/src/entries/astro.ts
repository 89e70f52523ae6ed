import { fileURLToPath } from 'node:url'
import type { Options } from '@samm/compiler/options.ts'
import { Bridge } from '../bridge.ts'
import { keepFilesCurrent } from '../files-on-disk.ts'
import { vitePlugins } from '../vite/plugins.ts'

/** What we use of Astro's `AstroIntegration`, so that this package need not depend on it. */
interface Integration {
  name: string
  hooks: {
    'astro:config:setup': (context: {
      config: { root: URL }
      command: string
      updateConfig: (config: object) => unknown
    }) => Promise<void>
    'astro:build:done': (context: { dir: URL }) => Promise<void>
  }
}

/** Makes `aspect:` imports work in Astro. Paths in the options start at Astro's `root`. */
function samm(options?: Options): Integration {
  let bridge: Bridge
  return {
    name: 'unplugin-samm',
    hooks: {
      async 'astro:config:setup'({ config, command, updateConfig }) {
        if (command === 'preview') return
        const root = fileURLToPath(config.root)
        bridge = new Bridge(options, { root })
        // Astro's overlay highlights the file of a `loc`, and fails on the ending `.ttl`.
        bridge.reporter.adaptError = (error) => (error.loc = undefined)
        // A build runs Vite several times. Only its end knows the folder that is published.
        const isDev = command === 'dev'
        const forVite = isDev ? bridge : new Bridge(options, { root, onlyModules: true })
        updateConfig({ vite: { plugins: vitePlugins(forVite) } })
        // `astro sync` and `astro check` come this way too.
        if (!isDev) await keepFilesCurrent(bridge, { isWatching: false })
      },
      'astro:build:done': ({ dir }) =>
        keepFilesCurrent(bridge, { output: fileURLToPath(dir), isWatching: false }),
    },
  }
}

export { samm as default, samm as 'module.exports' }
