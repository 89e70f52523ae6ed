// Turbopack runs this in processes of its own. See `next/stub.ts`.
import type { Options } from '@samm/compiler/options.ts'
import type { LoaderContext } from 'webpack'
import { Bridge } from '../bridge.ts'
import { SCHEME } from '../ids.ts'

let bridge: Bridge | undefined
let lastStub: string | undefined

async function load(
  this: LoaderContext<{ root: string; options: Options }>,
  stub: string,
): Promise<string | undefined> {
  const { root, options } = this.getOptions()
  bridge ??= new Bridge(options, { root, onlyModules: true })
  if (stub !== lastStub) {
    lastStub = stub
    await bridge.refresh()
  }
  const specifier = SCHEME + decodeURIComponent(this.resourceQuery.slice(1))
  const { code, diagnostics } = await bridge.module(specifier)
  bridge.reporter.check(diagnostics, (text) => this.emitWarning(new Error(text)))
  return code
}

export { load as default, load as 'module.exports' }
