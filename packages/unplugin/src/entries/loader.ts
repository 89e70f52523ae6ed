// Node's module hooks. They run in a thread of their own, which `register.ts` starts.
import { writeSync } from 'node:fs'
import type { LoadHook, ResolveHook } from 'node:module'
import { SPECIFIER } from '../ids.ts'
import { Bridge } from '../bridge.ts'

const bridge = new Bridge(undefined)

export const resolve: ResolveHook = (specifier, context, next) =>
  SPECIFIER.test(specifier)
    ? { url: encodeURI(specifier), shortCircuit: true }
    : next(specifier, context)

export const load: LoadHook = async (url, context, next) => {
  if (!SPECIFIER.test(url)) return next(url, context)
  const { code, diagnostics } = await bridge.module(decodeURI(url))
  // What this thread gives to `console` is lost when the program ends soon.
  bridge.reporter.check(diagnostics, (text) => writeSync(2, `${text}\n`))
  return { format: 'module', source: code, shortCircuit: true }
}
