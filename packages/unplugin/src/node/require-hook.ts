import Module from 'node:module'
import { join } from 'node:path'
import { SPECIFIER } from '../ids.ts'
import { callBlocking } from './blocking-call.ts'
import { root } from './hooks.ts'

/** Lets `require` load `aspect:` modules in a Node whose module hooks do not reach it. */
export function hookRequire(): void {
  const modules = new Map<string, object>()
  const requireFromRoot = Module.createRequire(join(root, 'index.js'))

  function load(specifier: string): object {
    const code = callBlocking('compileToCommonJs', { root, specifier })
    const exports = {}
    new Function('exports', 'require', code)(exports, requireFromRoot)
    modules.set(specifier, exports)
    return exports
  }

  const { require: requireOther } = Module.prototype
  Module.prototype.require = function (this: Module, id: string): unknown {
    if (!SPECIFIER.test(id)) return requireOther.call(this, id)
    return modules.get(id) ?? load(id)
  } as typeof requireOther
}
