import type { Plugin } from 'rollup'
import { createUnplugin } from 'unplugin'
import type { Bridge } from '../bridge.ts'
import { moduleHooks } from '../module-hooks.ts'
import { buildHooks } from './build-hooks.ts'

export function rollupPlugin(bridge: Bridge): Plugin {
  return createUnplugin<undefined, false>(() => ({
    ...moduleHooks(bridge),
    rollup: buildHooks(bridge),
  })).rollup()
}
