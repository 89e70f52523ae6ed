import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin'
import type { CompiledModule } from '@samm/compiler/compiler.ts'
import { idOf, MODULE_ID, NAME, SPECIFIER, specifierOf } from './ids.ts'
import type { Bridge } from './bridge.ts'

/** Runs before a faulty module fails, so that a watcher can see the repair. */
export type OnLoad = (
  context: UnpluginBuildContext,
  module: CompiledModule,
  specifier: string,
) => void | Promise<void>

/**
 * Resolves and loads `aspect:` modules. A missing model is reported on loading: bundlers remember a
 * failed resolution.
 */
export const moduleHooks = (bridge: Bridge, onLoad?: OnLoad): UnpluginOptions => ({
  name: NAME,
  enforce: 'pre',
  resolveId: { filter: { id: SPECIFIER }, handler: idOf },
  load: {
    filter: { id: MODULE_ID },
    async handler(id) {
      const specifier = specifierOf(id)
      const module = await bridge.module(specifier)
      await onLoad?.(this, module, specifier)
      bridge.reporter.check(module.diagnostics, (text) => this.warn(text))
      return module.code
    },
  },
})
