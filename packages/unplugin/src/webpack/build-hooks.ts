import { existsSync } from 'node:fs'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Compilation, Compiler } from 'webpack'
import type { Bridge } from '../bridge.ts'
import { NAME } from '../ids.ts'
import { Assets, outputFolderOf } from './assets.ts'

/**
 * What a build needs besides the modules, in webpack and Rspack.
 * It is typed by webpack, whose interface Rspack follows.
 */
export function tapBuild(compiler: Compiler, bridge: Bridge): void {
  const { Compilation, WebpackError } = compiler.webpack
  const assets = new Assets(compiler)
  let declarationFaults: readonly Diagnostic[] = []
  bridge.bundlerRoot = compiler.context

  function report(compilation: Compilation, diagnostics: readonly Diagnostic[]): void {
    bridge.reporter.report(diagnostics, {
      error: (text) => compilation.errors.push(new WebpackError(text)),
      warn: (text) => compilation.warnings.push(new WebpackError(text)),
    })
  }

  /** The declarations come first, since a TypeScript loader reads them. */
  async function start({ isWatching }: { isWatching: boolean }): Promise<void> {
    await bridge.refresh()
    declarationFaults = await bridge.writeDeclarations({ warnsIfOutdated: !isWatching })
  }

  async function finish(compilation: Compilation): Promise<void> {
    addDependencies(compilation, bridge)
    const { files, diagnostics } = await bridge.artifacts()
    report(compilation, [...declarationFaults, ...diagnostics])

    const isBroken = diagnostics.some(isError)
    const output = outputFolderOf(compilation)
    const areAssets = bridge.staysInOutput(output)
    if (!areAssets && !isBroken) report(compilation, await bridge.writeArtifacts(output, files))
    // While a model is broken, its last artifacts stay.
    assets.emit(compilation, bridge.outDir, areAssets ? files : [], { keepsOthers: isBroken })
  }

  compiler.hooks.run.tapPromise(NAME, () => start({ isWatching: false }))
  compiler.hooks.watchRun.tapPromise(NAME, () => {
    bridge.startWatching(() => compiler.watching?.invalidate())
    return start({ isWatching: true })
  })
  compiler.hooks.watchClose.tap(NAME, () => bridge.stopWatching())

  // Not for child compilers, which share the bridge and have no output of their own.
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () => finish(compilation))
  })
  compiler.hooks.afterEmit.tapPromise(NAME, (compilation) => assets.removeStale(compilation))
}

function addDependencies(compilation: Compilation, { watched }: Bridge): void {
  const { contextDependencies, fileDependencies, missingDependencies } = compilation
  for (const folder of watched.folders) {
    if (existsSync(folder)) contextDependencies.add(folder)
    else missingDependencies.add(folder)
  }
  for (const file of watched.files) {
    if (existsSync(file)) fileDependencies.add(file)
    else missingDependencies.add(file)
  }
}
