import { createCompiler, type Compiler } from '@samm/compiler/compiler.ts'
import { describe } from '@samm/compiler/describe.ts'
import { failedModule } from '@samm/compiler/modules.ts'
import type { Options } from '@samm/compiler/options.ts'
import { watchedBy } from '@samm/compiler/watched.ts'

/**
 * For faulty options, a stand-in answers everything with their faults. So a watcher starts, and
 * sees the repair.
 */
export async function openCompiler(
  options: Options | undefined,
  root: string,
): Promise<{ compiler: Compiler; isWorking: boolean }> {
  const { value, diagnostics } = await createCompiler(options, { root })
  if (value) return { compiler: value, isWorking: true }

  const module = failedModule(diagnostics)
  const compiler: Compiler = {
    root,
    outDir: 'aspects',
    fingerprint: module.fingerprint,
    watched: watchedBy(undefined, { root }),
    refresh: async () => {},
    module: async () => module,
    artifacts: async () => ({ files: [], diagnostics }),
    writeDeclarations: async () => diagnostics,
    describe: (diagnostic) => describe(diagnostic, { root }),
  }
  return { compiler, isWorking: false }
}
