import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@samm/compiler/options.ts'

const DEV = 'phase-development-server'
const BUILD = 'phase-production-build'

type ConfigFunction<Config> = (
  phase: string,
  context: { defaultConfig: Config },
) => Config | Promise<Config>

/**
 * Makes `aspect:` imports work in Next.js, with Turbopack and with webpack.
 * Paths in the options start at the folder of `next.config`.
 */
function withSamm<Config extends object>(
  config: ConfigFunction<Config> | Promise<Config> | Config = {} as Config,
  options: Options = {},
): (phase: string, context: { defaultConfig: Config }) => Promise<Config> {
  const root = findCallingFolder() ?? process.cwd()
  return async (phase, context) => {
    const own = await (typeof config === 'function' ? config(phase, context) : config)
    // `next start` serves what is built, perhaps from a disk that it cannot write to.
    if (phase !== DEV && phase !== BUILD) return own
    const { configure } = await import('../next/configure.ts')
    return (await configure(own, { root, options, isDev: phase === DEV })) as Config
  }
}

/** `next dev apps/shop` keeps the working directory, and tells the configuration of no other. */
function findCallingFolder(): string | undefined {
  const frame = /^\s+at (?:async )?(?:[^(\n]* \()?(.+[\\/]next\.config\.[\w.]+)/m
  const [, file] = frame.exec(new Error().stack ?? '') ?? []
  if (!file) return undefined
  return dirname(file.startsWith('file:') ? fileURLToPath(file) : file)
}

export { withSamm as default, withSamm as 'module.exports' }
