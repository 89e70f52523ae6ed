import type { App } from '../app.ts'
import { addString } from '../edit/javascript.ts'
import { addJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'
import { addPlugin, createViteConfig } from './bundler.ts'

const RESOLVER = 'unplugin-samm/jest'

/**
 * `hasPlugin` says that vitest gets the plugin from elsewhere, unless it has its own configuration.
 */
export function setUpVitest(app: App, hasPlugin: boolean): Step[] {
  if (!app.dependsOn('vitest')) return []
  const files = app.findFiles(/^vitest(\.[\w-]+)?\.config(\.[\w-]+)?\.[cm]?[jt]s$/)
  if (!files.length) {
    if (hasPlugin) return []
    const viteConfig = app.findConfig('vite')
    return [viteConfig ? addPlugin(app, 'vite', viteConfig) : createViteConfig(app, 'vitest')]
  }
  const inherits = /['"]\.\/vite(st)?\.config|\b(getViteConfig|defineVitestConfig)\b/
  const independent = files.filter((file) => !inherits.test(app.read(file)))
  return independent.map((file) => addPlugin(app, 'vite', file))
}

function addResolver(file: string): Step {
  const isJson = file.endsWith('.json')
  const path = file === 'package.json' ? ['jest', 'resolver'] : ['resolver']
  const place = file === 'package.json' ? '"jest" in package.json' : file
  const line = isJson ? `"resolver": "${RESOLVER}"` : `resolver: '${RESOLVER}'`
  return {
    file,
    advice:
      formatAdvice(`Add the resolver to ${place}`, line) +
      '\nJest takes only one. If you have another, see docs/frameworks/jest.md in the package.\n',
    edit: (text) =>
      isJson ? addJson(text, path, RESOLVER) : addString(text, 'resolver', RESOLVER),
  }
}

export function setUpJest(app: App): Step[] {
  if (!app.dependsOn('jest')) return []
  const files = app.findFiles(/^jest(\.[\w-]+)?\.config(\.[\w-]+)?\.([cm]?[jt]s|json)$/)
  const hasMainFile = files.some((file) => /^jest\.config\.\w+$/.test(file))
  const endToEnd = app.findFiles(/^jest-e2e\.json$/, 'test')
  return [...(hasMainFile ? [] : ['package.json']), ...files, ...endToEnd].map(addResolver)
}
