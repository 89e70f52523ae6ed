import type { Options } from '@samm/compiler/options.ts'
import type { Plugin } from 'rollup'
import { createUnplugin } from 'unplugin'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from '../rollup-like.ts'
import { Session } from '../session.ts'

/** Makes `aspect:` imports work in Rollup. Paths in the options start at the working directory. */
const samm: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => {
  const session = new Session(options)
  return { ...moduleHooks(session), rollup: buildHooks(session) }
}).rollup

export { samm as default, samm as 'module.exports' }
