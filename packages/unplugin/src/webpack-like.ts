import { existsSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Compilation, Compiler, sources } from 'webpack'
import type { Bridge } from './bridge.ts'
import { NAME } from './ids.ts'

type Assets = Map<string, sources.Source>

/** What a build needs besides the modules, in webpack and Rspack. It is typed by webpack, whose interface Rspack follows. */
export function tapBuild(compiler: Compiler, bridge: Bridge): void {
  const { Compilation, WebpackError } = compiler.webpack
  let declarations: readonly Diagnostic[] = []
  let assets: Assets = new Map()
  let written: Assets = new Map()
  bridge.root = compiler.context

  const report = (compilation: Compilation, diagnostics: readonly Diagnostic[]): void =>
    bridge.reporter.each(diagnostics, {
      error: (text) => compilation.errors.push(new WebpackError(text)),
      warn: (text) => compilation.warnings.push(new WebpackError(text)),
    })

  // The declarations come first, since a TypeScript loader reads them.
  async function start(): Promise<void> {
    await bridge.refresh()
    declarations = await bridge.writeDeclarations()
  }
  compiler.hooks.run.tapPromise(NAME, start)
  compiler.hooks.watchRun.tapPromise(NAME, () => {
    bridge.startWatching(() => compiler.watching?.invalidate())
    return start()
  })
  compiler.hooks.watchClose.tap(NAME, () => bridge.stopWatching())

  // Not for child compilers, which share the bridge and have no output of their own.
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.processAssets.tapPromise(
      { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_REPORT },
      async () => {
        watch(compilation, bridge)
        const { files, diagnostics } = await bridge.artifacts()
        report(compilation, [...declarations, ...diagnostics])

        const isBroken = diagnostics.some(isError)
        if (bridge.leavesOutput && !isBroken)
          report(compilation, await bridge.writeArtifacts(outputOf(compilation), files))

        const earlier = assets
        // While a model is broken, its last artifacts stay.
        assets = new Map(isBroken ? earlier : [])
        for (const { path, content } of bridge.leavesOutput ? [] : files) {
          const name = posix.join(bridge.outDir, path)
          const bytes = Buffer.from(content)
          // Given the same source again, webpack leaves the file alone.
          const before = earlier.get(name)
          assets.set(
            name,
            before?.buffer().equals(bytes) ? before : new compiler.webpack.sources.RawSource(bytes),
          )
        }
        for (const [name, source] of assets) compilation.emitAsset(name, source)
      },
    )
  })

  compiler.hooks.afterEmit.tapPromise(NAME, async (compilation) => {
    for (const name of written.keys())
      if (!assets.has(name)) await remove(compiler, outputOf(compilation), name)
    written = assets
  })
}

/** `output.path` can hold placeholders, such as `[fullhash]`. */
const outputOf = (compilation: Compilation): string =>
  compilation.getPath(compilation.compiler.outputPath, {})

function watch(compilation: Compilation, { watched }: Bridge): void {
  for (const folder of watched.folders)
    (existsSync(folder) ? compilation.contextDependencies : compilation.missingDependencies).add(
      folder,
    )
  for (const file of watched.files)
    (existsSync(file) ? compilation.fileDependencies : compilation.missingDependencies).add(file)
}

/** Through the bundler's file system, which a dev server keeps in memory. A folder that still holds a file refuses to go. */
async function remove({ outputFileSystem }: Compiler, output: string, name: string): Promise<void> {
  const attempt = (action: 'unlink' | 'rmdir', path: string): Promise<unknown> =>
    new Promise((done) =>
      outputFileSystem?.[action]
        ? outputFileSystem[action](join(output, path), done)
        : done(undefined),
    )
  await attempt('unlink', name)
  for (let folder = dirname(name); folder !== '.'; folder = dirname(folder))
    await attempt('rmdir', folder)
}
