import { createHash } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { BuildOptions, BuildResult, OnLoadResult, OnStartResult, PluginBuild } from 'esbuild'
import { SCHEME, SPECIFIER } from '../ids.ts'
import type { Bridge } from '../bridge.ts'
import { messagesOf } from './messages.ts'

/** So that esbuild calls a module `aspect:Movement`, with no path of this machine. */
const NAMESPACE = 'aspect'

/** On esbuild's own hooks: those of unplugin cannot watch a folder, and write files even with `write: false`. */
export function setUp(build: PluginBuild, bridge: Bridge): void {
  const options = build.initialOptions
  bridge.root = options.absWorkingDir ?? bridge.root
  let builds = 0
  let isWatching = false
  let reread: Promise<void> | undefined
  const messages = (diagnostics: readonly Diagnostic[]): OnStartResult =>
    messagesOf(diagnostics, bridge)

  // esbuild notes the state of a watched file when it gets the list. What changed between the start and then, as in the
  // middle of a switch of branches, would start no further build.
  const current = async (): Promise<void> =>
    builds > 1 ? (reread ??= bridge.refresh()) : undefined

  build.onStart(() => {
    builds++
    isWatching = false
    reread = undefined
    return bridge.refresh()
  })

  // Only a loaded file can carry the watch list, and an app that emits artifacts need not import any Aspect.
  build.onLoad({ filter: /(?:)/ }, (): OnLoadResult | undefined => {
    if (isWatching) return undefined
    isWatching = true
    // esbuild watches only the names in a folder: not the folders below it, and not what the files hold.
    const { folders, files } = bridge.snapshot
    return { watchDirs: [...folders], watchFiles: [...files] }
  })

  build.onResolve({ filter: SPECIFIER }, ({ path }) => ({
    path: path.slice(SCHEME.length),
    namespace: NAMESPACE,
  }))

  build.onLoad({ filter: /(?:)/, namespace: NAMESPACE }, async ({ path }) => {
    await current()
    const { code, diagnostics, inputs } = await bridge.module(SCHEME + path)
    // CommonJS, so that esbuild does not go on to miss each export of a module whose error it has shown.
    return {
      contents: code ?? 'module.exports = {}',
      watchFiles: [...inputs],
      ...messages(diagnostics),
    }
  })

  build.onEnd(async (result) => {
    await current()
    const declarations = await bridge.writeDeclarations()
    const { files, diagnostics } = await bridge.artifacts()
    const found = [...declarations, ...diagnostics]
    if (result.errors.length || found.some(isError)) return messages(found)

    const output = outputFolder(options)
    if (options.write !== false)
      return messages([...found, ...(await bridge.writeArtifacts(output, files))])
    const folder = resolve(bridge.root, output, bridge.outDir)
    for (const { path, content } of files)
      result.outputFiles?.push(inMemory(resolve(folder, path), Buffer.from(content)))
    return messages(found)
  })
}

const outputFolder = ({ outdir, outfile }: BuildOptions): string => outdir ?? dirname(outfile ?? '')

function inMemory(path: string, contents: Buffer): NonNullable<BuildResult['outputFiles']>[number] {
  return {
    path,
    contents,
    hash: createHash('sha256').update(contents).digest('base64url').slice(0, 11),
    get text() {
      return new TextDecoder().decode(this.contents)
    },
  }
}
