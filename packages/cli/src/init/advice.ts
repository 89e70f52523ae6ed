import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { tryRead } from '@samm/compiler/disk.ts'
import { decode } from '@samm/core/parse/decode.ts'

export const bundlers = ['vite', 'rspack', 'webpack', 'rolldown', 'rollup', 'esbuild'] as const
export type Bundler = (typeof bundlers)[number]

const PACKAGES: Partial<Record<string, Bundler>> = {
  '@rspack/core': 'rspack',
  '@rspack/cli': 'rspack',
  vitest: 'vite',
}

interface Manifest {
  readonly type?: string
  readonly dependencies?: object
  readonly devDependencies?: object
}

function manifestOf(root: string): Manifest {
  try {
    return { ...(JSON.parse(decode(tryRead(join(root, 'package.json')) ?? '{}').text) as Manifest) }
  } catch {
    return {}
  }
}

function pluginLines(bundler: Bundler, file: string | undefined, manifest: Manifest): string {
  const mayBeCommonJs =
    (bundler === 'webpack' || bundler === 'rspack') &&
    manifest.type !== 'module' &&
    !/\.(m?ts|mjs)$/.test(file ?? '')
  const isCommonJs = mayBeCommonJs || file?.endsWith('.cjs')
  const load = isCommonJs
    ? `const samm = require('unplugin-samm/${bundler}')`
    : `import samm from 'unplugin-samm/${bundler}'`
  const options = '{ plugins: [samm()] }'
  const exported = `${isCommonJs ? 'module.exports =' : 'export default'} ${options}`
  const use =
    bundler === 'esbuild' ? 'await esbuild.build({ bundle: true, plugins: [samm()] })' : exported
  return `Add the plugin to ${file ?? (bundler === 'esbuild' ? 'your build script' : `${bundler}.config.js`)}:\n\n  ${load}\n\n  ${use}\n`
}

const WITHOUT_BUNDLER = `Without a bundler, either let Node load the models:

  node --import unplugin-samm/register app.js

or write .ts files into aspects/, and import those:

  npx sammc build
`

/** What is left for the user to do. A bundler's configuration file says more than a dependency does. */
export function nextSteps(root: string, aspectName: string, chosen?: Bundler | 'none'): string {
  const manifest = manifestOf(root)
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  const files = readdirSync(root).sort()
  const fileOf = (bundler: Bundler): string | undefined =>
    files.find((file) => new RegExp(`^${bundler}\\.config\\.[cm]?[jt]s$`).test(file))
  const bundler =
    chosen ??
    bundlers.find(fileOf) ??
    bundlers.find((each) => dependencies.some((name) => (PACKAGES[name] ?? name) === each)) ??
    'none'
  return [
    ...(dependencies.includes('unplugin-samm')
      ? []
      : ['Add unplugin-samm to the dependencies in package.json.\n']),
    bundler === 'none' ? WITHOUT_BUNDLER : pluginLines(bundler, fileOf(bundler), manifest),
    `Then use an Aspect as a type and as a value:\n\n  import ${aspectName} from 'aspect:${aspectName}'\n`,
  ].join('\n')
}
