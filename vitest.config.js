import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: { alias: [{ find: /^@samm\/([a-z]+)\/(.*)$/, replacement: `${packages}/$1/src/$2` }] },
  test: {
    include: [
      'packages/*/test/**/*.test.ts',
      'scripts/test/**/*.test.ts',
      'playground/vite/test/*.test.ts',
    ],
    // Vitest would otherwise empty the style sheets that pages and diagrams inline.
    css: { include: [/\?raw$/] },
    // .ci/run counts the results.
    ...(process.env.TEST_RESULTS && {
      reporters: ['dot', ['json', { outputFile: process.env.TEST_RESULTS }]],
    }),
    // The default leaves a core idle, and these tests wait much.
    maxWorkers: '100%',
    // Tests start real bundlers and browsers. These limits catch a hang; they do not measure speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
