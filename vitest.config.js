import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { declarationsPlugin } from './scripts/declarations-plugin.js'

const packages = fileURLToPath(new URL('packages', import.meta.url))

// Unit tests import the source. They need no build, and start no bundler, compiler or browser.
const UNIT = ['packages/{runtime,core,aas}/test/**/*.test.ts']
const WITH_REAL_TOOLS = [
  'packages/core/test/apis/{client,standards}.test.ts',
  'packages/core/test/docs/browser.test.ts',
  'packages/core/test/emit/types/typing.test.ts',
  'packages/core/test/payloads/{consumers,random-models,typescript-validator}.test.ts',
  'packages/core/test/tables/sql.test.ts',
  'packages/runtime/test/size.test.ts',
]
const INTEGRATION = [
  'packages/!(runtime|core|aas)/test/**/*.test.ts',
  'playground/*/test/*.test.ts',
  ...WITH_REAL_TOOLS,
]

export default defineConfig({
  plugins: [declarationsPlugin],
  resolve: { alias: [{ find: /^@samm\/([a-z]+)\/(.*)$/, replacement: `${packages}/$1/src/$2` }] },
  test: {
    projects: [
      // Loading the source anew for each file would take longer than the tests.
      {
        extends: true,
        test: { name: 'unit', include: UNIT, exclude: WITH_REAL_TOOLS, isolate: false },
      },
      { extends: true, test: { name: 'integration', include: INTEGRATION } },
    ],
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text-summary', 'html'] },
    // Vitest would otherwise empty the style sheets that pages and diagrams inline.
    css: { include: [/\?raw$/] },
    // .ci/run counts the results.
    ...(process.env.TEST_RESULTS && {
      reporters: ['dot', ['json', { outputFile: process.env.TEST_RESULTS }]],
    }),
    // The default leaves a core idle, and the watch tests wait much.
    maxWorkers: availableParallelism() + 1,
    // Tests start real bundlers and browsers. These limits catch a hang; they do not measure speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
