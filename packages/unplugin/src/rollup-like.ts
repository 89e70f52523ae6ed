import { dirname, posix } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import { LatePaths } from './late-paths.ts'
import type { Bridge } from './bridge.ts'

/** The hooks of a build in Rollup, Rolldown and Vite. They are typed by Rollup, whose interface the other two follow. */
export function buildHooks(bridge: Bridge, dropsAssets?: (context: PluginContext) => boolean): Omit<Plugin, 'name'> {
  const latePaths = new LatePaths()
  return {
    async buildStart() {
      await bridge.refresh()
      // Before anything can fail, so that the repair starts a build. A folder stands for the files that come later.
      const paths = [...bridge.watched.folders, ...bridge.watched.files]
      if (this.meta.watchMode && 'rolldownVersion' in this.meta) paths.push(...latePaths.watch(paths, bridge.root))
      for (const path of paths) this.addWatchFile(path)
      bridge.reporter.check(await bridge.writeDeclarations(), (text) => this.warn(text))
    },

    async generateBundle({ dir, file = '' }, _bundle, isWrite) {
      const warn = (text: string): void => this.warn(text)
      const { files, diagnostics } = await bridge.artifacts()
      // Again, for a specifier that only the bundler could find.
      bridge.reporter.check([...(await bridge.writeDeclarations()), ...diagnostics], warn)

      // Assets are what other plugins see. But a watcher writes all of them on every build, and removes none.
      if (isWrite && (bridge.leavesOutput || this.meta.watchMode || dropsAssets?.(this))) {
        bridge.reporter.check(await bridge.writeArtifacts(dir ?? dirname(file), files), warn)
      } else if (!bridge.leavesOutput) {
        for (const { path, content } of files) this.emitFile({ type: 'asset', fileName: posix.join(bridge.outDir, path), source: content })
      }
    },

    closeWatcher: () => latePaths.close(),
  }
}
