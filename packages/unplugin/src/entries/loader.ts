// Node's asynchronous module hooks. They run in a thread of their own, which `register.ts` starts.
import type { LoadHook } from 'node:module'
import { SPECIFIER } from '../ids.ts'
import { compileForNode } from '../node/compile.ts'
import { root } from '../node/hooks.ts'

export { resolve } from '../node/hooks.ts'

export const load: LoadHook = async (url, context, next) => {
  if (!SPECIFIER.test(url)) return next(url, context)
  const source = await compileForNode({ root, specifier: decodeURI(url) })
  return { format: 'module', source, shortCircuit: true }
}
