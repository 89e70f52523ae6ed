import { asRecord, type App } from './app.ts'
import { addCallToArray, addStringToArray, wrapExport } from './edit/javascript.ts'
import { addJson } from './edit/json.ts'
import { formatAdvice, type Step } from './step.ts'
import { addBunPlugin } from './steps/bun.ts'
import { findBundler, setUpBundler, type Bundler } from './steps/bundler.ts'
import { addImport } from './steps/deno.ts'
import { editScripts } from './steps/scripts.ts'
import { addTsconfigPaths } from './steps/tsconfig.ts'

export interface SetUpContext {
  readonly app: App
  /** The folder of the real files, from the root. */
  readonly modules: string
  /** Those that the project imports, or is likely to. */
  readonly specifiers: readonly string[]
}

export interface Framework {
  readonly name: string
  /** It needs the option `modules`. */
  readonly needsRealFiles?: boolean
  /** Node itself runs the app, with our loader. */
  readonly register?: boolean
  /** vitest needs nothing more, unless it has a configuration of its own. */
  readonly coversVitest?: boolean
  readonly note?: string
  steps(context: SetUpContext): Step[]
}

const next: Framework = {
  name: 'Next.js',
  steps({ app }) {
    const file = app.findConfig('next') ?? 'next.config.mjs'
    const wanted = { name: 'withSamm', from: 'unplugin-samm/next' }
    const advice = formatAdvice(
      `Wrap the configuration in ${file}, outside any other wrapper`,
      `import withSamm from '${wanted.from}'`,
      '',
      'export default withSamm(nextConfig)',
    )
    const initialText = 'export default {}\n'
    return [{ file, advice, initialText, edit: (text) => wrapExport(text, wanted) }]
  },
}

const nuxt: Framework = {
  name: 'Nuxt',
  steps({ app }) {
    const file = app.findConfig('nuxt') ?? 'nuxt.config.ts'
    const module = 'unplugin-samm/nuxt'
    const advice = formatAdvice(`Add the module to ${file}`, `modules: ['${module}']`)
    const initialText = 'export default defineNuxtConfig({})\n'
    return [
      { file, advice, initialText, edit: (text) => addStringToArray(text, 'modules', module) },
    ]
  },
}

const astro: Framework = {
  name: 'Astro',
  steps({ app }) {
    const file = app.findConfig('astro') ?? 'astro.config.mjs'
    const wanted = { name: 'samm', from: 'unplugin-samm/astro' }
    const advice = formatAdvice(
      `Add the integration to ${file}`,
      `import samm from '${wanted.from}'`,
      '',
      'export default defineConfig({ integrations: [samm()] })',
    )
    const initialText = 'export default {}\n'
    return [
      { file, advice, initialText, edit: (text) => addCallToArray(text, 'integrations', wanted) },
    ]
  },
}

const angular: Framework = {
  name: 'Angular',
  needsRealFiles: true,
  coversVitest: true,
  steps: ({ app, modules }) => addTsconfigPaths(app, modules),
}

const svelteKit: Framework = {
  name: 'SvelteKit',
  coversVitest: true,
  steps: ({ app }) => [setUpBundler(app, 'vite')],
}

const NEEDED_AT_RUN_TIME =
  'The app compiles its models as it starts. Deploy it with the models and samm.config.*,\n' +
  'and with unplugin-samm among the "dependencies".\n'

const nest: Framework = {
  name: 'NestJS',
  register: true,
  note: NEEDED_AT_RUN_TIME,
  steps() {
    const file = 'nest-cli.json'
    const exec = 'node --import unplugin-samm/register'
    const advice = formatAdvice(`Let "nest start" load the models, in ${file}`, `"exec": "${exec}"`)
    return [{ file, advice, edit: (text) => addJson(text, ['exec'], exec) }]
  },
}

const tsdown: Framework = {
  name: 'tsdown',
  // From real files, the types are bundled into the library's own declarations.
  needsRealFiles: true,
  steps: ({ app, modules }) => addTsconfigPaths(app, modules),
}

const bun: Framework = { name: 'Bun', steps: () => [addBunPlugin] }

const withDeno = (file: string): Framework => ({
  name: 'Deno',
  needsRealFiles: true,
  steps: ({ app, modules, specifiers }) => [
    ...specifiers.map((specifier) => addImport(file, modules, specifier)),
    ...editScripts(app, file),
  ],
})

const node: Framework = {
  name: 'Node',
  register: true,
  note: `Without a bundler, either let Node load the models:

  node --import unplugin-samm/register app.js

or write .ts files into aspects/, and import those:

  npx sammc build
`,
  steps: () => [],
}

const BUNDLER_NAMES: Readonly<Record<Bundler, string>> = {
  vite: 'Vite',
  rspack: 'Rspack',
  webpack: 'webpack',
  rolldown: 'Rolldown',
  rollup: 'Rollup',
  esbuild: 'esbuild',
}

function withBundler(app: App, bundler: Bundler): Framework {
  const name = BUNDLER_NAMES[bundler]
  const plugin = setUpBundler(app, bundler)
  const coversVitest = bundler === 'vite'
  if (!app.dependsOn('vue')) return { name, coversVitest, steps: () => [plugin] }
  return {
    name: `${name} with Vue`,
    // Vue's compiler reads the type in `defineProps<T>()` itself, and only from a file.
    needsRealFiles: true,
    coversVitest,
    steps: ({ modules }) => [plugin, ...addTsconfigPaths(app, modules)],
  }
}

/** A lock file of Bun's does not tell, since Bun installs packages for Node too. */
function runsOnBun(app: App): boolean {
  const scripts = Object.values(asRecord(app.manifest.scripts)).join('\n')
  return app.dependsOn('@types/bun', 'bun-types') || /\bbun (test\b|.*\.[jt]sx?\b)/.test(scripts)
}

/** A framework comes before the bundler that it is built on. */
export function findFramework(app: App, chosen?: Bundler | 'none'): Framework {
  if (chosen) return chosen === 'none' ? node : withBundler(app, chosen)
  if (app.dependsOn('next')) return next
  if (app.dependsOn('nuxt')) return nuxt
  if (app.dependsOn('astro')) return astro
  if (app.dependsOn('@sveltejs/kit')) return svelteKit
  if (app.dependsOn('@nestjs/core')) return nest
  if (app.dependsOn('@angular/core') && !app.findConfig('vite')) return angular
  if (app.dependsOn('tsdown')) return tsdown
  const bundler = findBundler(app)
  if (bundler) return withBundler(app, bundler)
  const [denoFile] = app.findFiles(/^deno\.jsonc?$/)
  if (denoFile) return withDeno(denoFile)
  return runsOnBun(app) ? bun : node
}
