import Module, { type LoadHook } from 'node:module'
import { SPECIFIER } from '../ids.ts'
import { callBlocking } from '../node/blocking-call.ts'
import { resolve, root } from '../node/hooks.ts'
import { hookRequire } from '../node/require-hook.ts'

const load: LoadHook = (url, context, next) => {
  if (!SPECIFIER.test(url)) return next(url, context)
  const source = callBlocking('compileForNode', { root, specifier: decodeURI(url) })
  return { format: 'module', source, shortCircuit: true }
}

/** By Node's major version. Earlier, `registerHooks` is missing, or fails beside other loaders. */
const FIRST_SOUND_MINOR: Record<number, number> = { 24: 12, 25: 2 }

function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  return major >= 26 || minor >= (FIRST_SOUND_MINOR[major] ?? Infinity)
}

const { registerHooks } = Module as { registerHooks?: (hooks: object) => void }

// Node 26 deprecates `register`.
if (registerHooks && hasSoundHooks()) {
  registerHooks({ resolve, load })
} else {
  Module.register('./loader.js', import.meta.url)
  hookRequire()
}
