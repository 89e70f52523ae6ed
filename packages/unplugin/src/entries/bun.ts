import type { Options } from '@samm/compiler/options.ts'
import { Bridge } from '../bridge.ts'
import { setUp, type Builder } from '../bun/set-up.ts'
import { NAME } from '../ids.ts'

interface BunPlugin {
  name: string
  setup: (build: Builder) => void
}

/**
 * Makes `aspect:` imports work in `Bun.build`. Paths in the options start at the working directory.
 */
function samm(options?: Options): BunPlugin {
  return { name: NAME, setup: (build) => setUp(build, new Bridge(options)) }
}

// Where bunfig.toml lists plugins, Bun takes the default export for the plugin itself.
samm.setup = samm().setup

// As a preload, this module serves the imports of the running program.
const { Bun } = globalThis as { Bun?: { plugin(plugin: BunPlugin): unknown } }
Bun?.plugin(samm())

export { samm as default, samm as 'module.exports' }
