import { dirname, posix } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import type { Bridge } from '../bridge.ts'
import { createSignalFile, touch } from './signal-file.ts'

/**
 * The hooks of a build in Rollup, Rolldown and Vite.
 * They are typed by Rollup, whose interface the other two follow.
 */
export function buildHooks(
  bridge: Bridge,
  dropsAssets?: (context: PluginContext) => boolean,
): Omit<Plugin, 'name'> {
  return {
    async buildStart() {
      const signal = this.meta.watchMode ? createSignalFile(bridge.root) : undefined
      if (signal) {
        bridge.startWatching(() => touch(signal))
        this.addWatchFile(signal)
      }
      await bridge.refresh()
      // Before anything can fail, so that the repair starts a build.
      for (const path of listPathsToWatch(bridge, this.meta.watchMode)) this.addWatchFile(path)
      const faults = await bridge.writeDeclarations({ warnsIfOutdated: !this.meta.watchMode })
      bridge.reporter.check(faults, (text) => this.warn(text))
    },

    async generateBundle({ dir, file = '' }, _bundle, isWrite) {
      const warn = (text: string): void => this.warn(text)
      const { files, diagnostics } = await bridge.artifacts()
      // Again, for a specifier that only the bundler could find.
      bridge.reporter.check([...(await bridge.writeDeclarations()), ...diagnostics], warn)

      // Assets are what other plugins see. But a watcher writes all of them on every build, and
      // removes none.
      const output = dir ?? dirname(file)
      const staysInOutput = bridge.staysInOutput(output)
      const needsOwnWriter = !staysInOutput || this.meta.watchMode || dropsAssets?.(this)
      if (isWrite && needsOwnWriter) {
        const faults = await bridge.writeArtifacts(output, files, { replaceAny: staysInOutput })
        bridge.reporter.check(faults, warn)
      } else if (!bridge.leavesOutput) {
        for (const { path, content } of files) {
          const fileName = posix.join(bridge.outDir, path)
          this.emitFile({ type: 'asset', fileName, source: content })
        }
      }
    },

    closeWatcher: () => bridge.stopWatching(),
  }
}

/**
 * A folder stands for the files that come later. But a loop of links in it would end Rollup's
 * watcher, so then it gets the files alone.
 */
function listPathsToWatch(bridge: Bridge, isWatching: boolean): readonly string[] {
  if (isWatching && bridge.snapshot.hasLinkedFolder) return bridge.snapshot.files
  return [...bridge.watched.folders, ...bridge.watched.files]
}
