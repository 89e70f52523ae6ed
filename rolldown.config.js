import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, isAbsolute } from 'node:path'
import { defineConfig } from 'rolldown'
import { declarationsPlugin } from './scripts/declarations-plugin.js'
import { rawTextPlugin } from './scripts/raw-text-plugin.js'

// The entries that users import, and that therefore need declarations. Without the `./`, these would be named after their source.
const library = {
  index: './packages/starter/src/index.ts',
  core: './packages/starter/src/core.ts',
  runtime: './packages/runtime/src/index.ts',
  nx: './packages/nx/src/plugin.ts',
  vite: './packages/unplugin/src/entries/vite.ts',
  rollup: './packages/unplugin/src/entries/rollup.ts',
  rolldown: './packages/unplugin/src/entries/rolldown.ts',
  webpack: './packages/unplugin/src/entries/webpack.ts',
  rspack: './packages/unplugin/src/entries/rspack.ts',
  esbuild: './packages/unplugin/src/entries/esbuild.ts',
  next: './packages/unplugin/src/entries/next.ts',
  nuxt: './packages/unplugin/src/entries/nuxt.ts',
  astro: './packages/unplugin/src/entries/astro.ts',
  jest: './packages/unplugin/src/entries/jest.ts',
  bun: './packages/unplugin/src/entries/bun.ts',
  register: './packages/unplugin/src/entries/register.ts',
}

// The entries that are only run.
const programs = {
  cli: './packages/cli/src/main.ts',
  'language-server': './packages/lsp/src/thread.ts',
  'nx-executors': './packages/nx/src/executors.ts',
  'nx-generator': './packages/nx/src/generator.ts',
  'next-loader': './packages/unplugin/src/entries/next-loader.ts',
  'compiler-thread': './packages/unplugin/src/entries/compiler-thread.ts',
  loader: './packages/unplugin/src/entries/loader.ts',
}

// Cache keys hold this, so that no entry outlives the code that made it.
function sourceHash() {
  const hash = createHash('sha256').update(readFileSync('package.json'))
  for (const source of readdirSync('packages')
    .sort()
    .map((name) => `packages/${name}/src`)
    .filter(existsSync)) {
    for (const file of readdirSync(source, { recursive: true }).sort())
      if (/\.\w+$/.test(file)) hash.update(readFileSync(`${source}/${file}`))
  }
  return hash.digest('hex').slice(0, 16)
}

// The host's CommonJS files load libraries on first use. They are copied, since bundling would hide
// their `require` calls from a user's own bundler.
const libraryLoaders = {
  name: 'library-loaders',
  buildStart() {
    for (const fileName of readdirSync('packages/host/src').filter((name) =>
      name.endsWith('.cjs'),
    )) {
      const source = readFileSync(`packages/host/src/${fileName}`)
      this.emitFile({ type: 'asset', fileName, source })
    }
  },
  resolveId: {
    filter: { id: /^@samm\/host\/.*\.cjs$/ },
    handler: (id) => ({ id: `./${basename(id)}`, external: true, moduleSideEffects: false }),
  },
}

const shared = {
  transform: { define: { SAMM_SOURCE_HASH: JSON.stringify(sourceHash()) } },
  checks: { pluginTimings: false },
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: (id) =>
    !id.startsWith('.') && !id.startsWith('@samm/') && !id.startsWith('\0') && !isAbsolute(id),
}

// `pnpm build:js` skips the declarations, which take most of the time.
const withDeclarations = !process.env.SKIP_DTS
if (withDeclarations) rmSync('dist', { recursive: true, force: true })

const code = {
  ...shared,
  plugins: [rawTextPlugin, declarationsPlugin, libraryLoaders],
  makeAbsoluteExternalsRelative: false,
  input: { ...library, ...programs },
  output: { dir: 'dist', chunkFileNames: '[name]-[hash].js', sourcemap: true },
}

// Generated code is used in CommonJS projects too. Jest cannot require an ES module, and tsc does not
// allow it under `node16`.
const commonJsRuntime = {
  ...shared,
  input: { runtime: library.runtime },
  output: { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs', sourcemap: true },
}

async function declarations(input, entryFileNames) {
  const { dts } = await import('rolldown-plugin-dts')
  return {
    ...shared,
    input,
    plugins: [dts({ emitDtsOnly: true, incremental: false })],
    output: { dir: 'dist', entryFileNames },
  }
}

const builds = [code, commonJsRuntime]
if (withDeclarations) {
  builds.push(await declarations(library), await declarations(commonJsRuntime.input, '[name].cjs'))
}

export default defineConfig(builds)
