import { dirname, posix } from 'node:path'
import type { Watched } from '@samm/compiler/watched.ts'
import type { Plugin, PluginContext } from 'rollup'
import type { Bridge } from './bridge.ts'
import { MissedChanges } from './missed-changes.ts'
import { signalFileIn, touch } from './signal-file.ts'
import { watchList } from './watch-list.ts'

/** A folder stands for the files that come later. But a loop of links in it would end Rollup's watcher, so then it gets the files alone. */
function pathsToWatch(watched: Watched): readonly string[] {
  const { watchFiles, hasLinkedFolder } = watchList(watched)
  return hasLinkedFolder ? watchFiles : [...watched.folders, ...watched.files]
}

/** The hooks of a build in Rollup, Rolldown and Vite. They are typed by Rollup, whose interface the other two follow. */
export function buildHooks(
  bridge: Bridge,
  dropsAssets?: (context: PluginContext) => boolean,
): Omit<Plugin, 'name'> {
  const missed = new MissedChanges(bridge)
  return {
    async buildStart() {
      const signal = this.meta.watchMode ? signalFileIn(bridge.root) : undefined
      await (signal ? missed.refresh(() => touch(signal)) : bridge.refresh())
      // Before anything can fail, so that the repair starts a build.
      for (const path of signal
        ? [...pathsToWatch(bridge.watched), signal]
        : [...bridge.watched.folders, ...bridge.watched.files])
        this.addWatchFile(path)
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
        for (const { path, content } of files)
          this.emitFile({
            type: 'asset',
            fileName: posix.join(bridge.outDir, path),
            source: content,
          })
      }
    },

    closeWatcher: () => missed.close(),
  }
}
