import type { App } from '../app.ts'
import { addCallToArray } from '../edit/javascript.ts'
import { formatAdvice, type Step } from '../step.ts'

export const bundlers = ['vite', 'rspack', 'webpack', 'rolldown', 'rollup', 'esbuild'] as const
export type Bundler = (typeof bundlers)[number]

/** A bundler's configuration file says more than a dependency does. */
export function findBundler(app: App): Bundler | undefined {
  const isInstalled = (bundler: Bundler): boolean =>
    bundler === 'rspack' ? app.dependsOn('@rspack/core', '@rspack/cli') : app.dependsOn(bundler)
  return bundlers.find((bundler) => app.findConfig(bundler)) ?? bundlers.find(isInstalled)
}

function isCommonJs(app: App, bundler: Bundler, file: string): boolean {
  if (file.endsWith('.cjs')) return true
  const readsCommonJs = bundler === 'webpack' || bundler === 'rspack'
  return readsCommonJs && file.endsWith('.js') && app.manifest.type !== 'module'
}

function describePlugin(app: App, bundler: Bundler, file: string): string[] {
  const from = `'unplugin-samm/${bundler}'`
  const options = '{ plugins: [samm()] }'
  if (bundler === 'esbuild')
    return [
      `import samm from ${from}`,
      '',
      'await esbuild.build({ bundle: true, plugins: [samm()] })',
    ]
  if (isCommonJs(app, bundler, file))
    return [`const samm = require(${from})`, '', `module.exports = ${options}`]
  return [`import samm from ${from}`, '', `export default ${options}`]
}

export function addPlugin(app: App, bundler: Bundler, file: string): Step {
  return {
    file,
    advice: formatAdvice(`Add the plugin to ${file}`, ...describePlugin(app, bundler, file)),
    edit: (text) =>
      addCallToArray(text, 'plugins', { name: 'samm', from: `unplugin-samm/${bundler}` }),
  }
}

/** A configuration for Vite or vitest, which both run without one. */
export function createViteConfig(app: App, tool: 'vite' | 'vitest'): Step {
  const ending = app.manifest.type === 'module' ? 'js' : 'mjs'
  const step = addPlugin(app, 'vite', `${tool}.config.${ending}`)
  return { ...step, initialText: 'export default {}\n' }
}

export function setUpBundler(app: App, bundler: Bundler): Step {
  const file = app.findConfig(bundler)
  if (file) return addPlugin(app, bundler, file)
  // A script that names a configuration of its own would not read a new one.
  const namesConfig = /\bvite\b[^"]* (-c|--config)\b/.test(app.read('package.json'))
  if (bundler === 'vite' && !namesConfig) return createViteConfig(app, 'vite')
  return addPlugin(
    app,
    bundler,
    bundler === 'esbuild' ? 'your build script' : `${bundler}.config.js`,
  )
}
