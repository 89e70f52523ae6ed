import { createHash } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import type { BuildOptions, BuildResult, OnEndResult, OutputFile, PluginBuild } from 'esbuild'
import type { Bridge } from '../bridge.ts'
import { SCHEME, SPECIFIER } from '../ids.ts'
import { messagesOf } from './messages.ts'
import { watchWithoutImports, watchListOf } from './watch-list.ts'

/** So that esbuild calls a module `aspect:Movement`, with no path of this machine. */
const NAMESPACE = 'aspect'

/** CommonJS, so that esbuild does not go on to miss each export after it has shown the error. */
const FAILED_MODULE = 'module.exports = {}'

/**
 * On esbuild's own hooks: those of unplugin cannot watch a folder, and write files even with
 * `write: false`.
 */
export function setUp(build: PluginBuild, bridge: Bridge): void {
  bridge.bundlerRoot = build.initialOptions.absWorkingDir ?? bridge.bundlerRoot
  let builds = 0
  let hasWatchList = false
  let secondReading: Promise<void> | undefined

  /**
   * esbuild notes the state of a watched file when it gets the list. What changed between the
   * start and then, as in the middle of a switch of branches, would start no further build.
   */
  async function readAgain(): Promise<void> {
    if (builds > 1) await (secondReading ??= bridge.refresh())
  }

  build.onStart(async () => {
    builds++
    hasWatchList = false
    secondReading = undefined
    // esbuild polls the models by itself, but does not know the sources that only hold types.
    bridge.followSources()
    await bridge.refresh()
    // esbuild does not tell whether it watches. A second build shows that it does.
    const faults = await bridge.writeDeclarations({ warnsIfOutdated: builds === 1 })
    return messagesOf(
      faults.filter(({ rule }) => rule === 'outdated-types'),
      bridge,
    )
  })

  build.onResolve({ filter: SPECIFIER }, ({ path }) => {
    // Other plugins may load every file of the app.
    const watchList = hasWatchList ? {} : watchListOf(bridge)
    hasWatchList = true
    return { path: path.slice(SCHEME.length), namespace: NAMESPACE, ...watchList }
  })
  watchWithoutImports(build, bridge)

  build.onLoad({ filter: /(?:)/, namespace: NAMESPACE }, async ({ path }) => {
    await readAgain()
    const { code = FAILED_MODULE, diagnostics, inputs } = await bridge.module(SCHEME + path)
    return {
      contents: code,
      // The module of a user's emitter may import a package.
      resolveDir: bridge.root,
      watchFiles: [...inputs],
      ...messagesOf(diagnostics, bridge),
    }
  })

  build.onDispose(() => bridge.stopWatching())

  build.onEnd(async (result) => {
    await readAgain()
    return emitArtifacts(build.initialOptions, result, bridge)
  })
}

async function emitArtifacts(
  { outdir, outfile = '', write }: BuildOptions,
  result: BuildResult,
  bridge: Bridge,
): Promise<OnEndResult> {
  const declarationFaults = await bridge.writeDeclarations()
  const { files, diagnostics } = await bridge.artifacts()
  const faults = [...declarationFaults, ...diagnostics]
  if (result.errors.length || faults.some(isError)) return messagesOf(faults, bridge)

  const output = outdir ?? dirname(outfile)
  if (write === false) {
    const folder = resolve(bridge.root, output, bridge.outDir)
    for (const { path, content } of files) {
      result.outputFiles?.push(toOutputFile(resolve(folder, path), Buffer.from(content)))
    }
  } else {
    faults.push(...(await bridge.writeArtifacts(output, files)))
  }
  return messagesOf(faults, bridge)
}

function toOutputFile(path: string, contents: Buffer): OutputFile {
  return {
    path,
    contents,
    hash: createHash('sha256').update(contents).digest('base64url').slice(0, 11),
    get text() {
      return new TextDecoder().decode(this.contents)
    },
  }
}
