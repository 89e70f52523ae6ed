import { dirname, posix } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import { LatePaths } from './late-paths.ts'
import type { Session } from './session.ts'

/** The hooks of a build in Rollup, Rolldown and Vite. They are typed by Rollup, whose interface the other two follow. */
export function buildHooks(session: Session, dropsAssets?: (context: PluginContext) => boolean): Omit<Plugin, 'name'> {
  const latePaths = new LatePaths()
  return {
    async buildStart() {
      await session.refresh()
      // Before anything can fail, so that the repair starts a build. A folder stands for the files that come later.
      const paths = [...session.watched.folders, ...session.watched.files]
      if (this.meta.watchMode && 'rolldownVersion' in this.meta) paths.push(...latePaths.watch(paths, session.root))
      for (const path of paths) this.addWatchFile(path)
      session.reporter.check(await session.writeDeclarations(), (text) => this.warn(text))
    },

    async generateBundle({ dir, file = '' }, _bundle, isWrite) {
      const warn = (text: string): void => this.warn(text)
      const { files, diagnostics } = await session.artifacts()
      // Again, for a specifier that only the bundler could find.
      session.reporter.check([...(await session.writeDeclarations()), ...diagnostics], warn)

      // Assets are what other plugins see. But a watcher writes all of them on every build, and removes none.
      if (isWrite && (session.leavesOutput || this.meta.watchMode || dropsAssets?.(this))) {
        session.reporter.check(await session.writeArtifacts(dir ?? dirname(file), files), warn)
      } else if (!session.leavesOutput) {
        for (const { path, content } of files) this.emitFile({ type: 'asset', fileName: posix.join(session.outDir, path), source: content })
      }
    },

    closeWatcher: () => latePaths.close(),
  }
}
