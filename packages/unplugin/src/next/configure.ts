import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@samm/compiler/options.ts'
import type { Configuration } from 'webpack'
import { Bridge } from '../bridge.ts'
import { keepFilesCurrent } from '../files-on-disk.ts'
import { webpackPlugin } from '../webpack/plugin.ts'
import { STUB_NAME, STUB_PATH, updateStub } from './stub.ts'

/** What we change of Next.js's configuration. */
export interface NextConfig {
  readonly turbopack?: { readonly resolveAlias?: object; readonly rules?: object }
  readonly webpack?: ((config: Configuration, context: unknown) => Configuration) | null
}

interface Project {
  readonly root: string
  readonly options: Options
  readonly isDev: boolean
}

/** By root. Next.js may read its configuration several times in one process. */
const watching = new Map<string, Bridge>()

export async function configure(config: NextConfig, project: Project): Promise<NextConfig> {
  const { root, options, isDev } = project
  if (process.env.TURBOPACK) refuseFunctions(options)

  const bridge = new Bridge(options, { root })
  watching.get(root)?.stopWatching()
  watching.set(root, bridge)
  await keepFilesCurrent(bridge, {
    output: join(root, 'public'),
    isWatching: isDev,
    afterReading: () => updateStub(bridge),
  })

  const loader = {
    loader: fileURLToPath(new URL('./next-loader.js', import.meta.url)),
    // Next.js refuses anything but JSON here, also `undefined`.
    options: JSON.parse(JSON.stringify({ root, options })),
  }
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      resolveAlias: { ...config.turbopack?.resolveAlias, 'aspect:*': `${STUB_PATH}?*` },
      rules: { ...config.turbopack?.rules, [STUB_NAME]: { loaders: [loader], as: '*.js' } },
    },
    webpack(given, context) {
      const own = config.webpack?.(given, context) ?? given
      own.plugins ??= []
      own.plugins.push(webpackPlugin(() => new Bridge(options, { root, onlyModules: true })))
      return own
    },
  }
}

function refuseFunctions({ resolvers, emitters }: Options): void {
  if (!resolvers?.length && !emitters?.length) return
  throw new Error(
    'Turbopack cannot pass functions to unplugin-samm. ' +
      'Move the options "resolvers" and "emitters" from withSamm() to samm.config.ts.',
  )
}
