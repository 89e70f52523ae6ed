import { expectText } from '../browser.js'
import { eventually } from '../processes.js'
import { READING, readingTs } from '../sources.js'

export default {
  // Nuxt's generator fetches its template from GitHub. This is a project of the same layout.
  create: (app) =>
    app.write({
      'package.json': {
        type: 'module',
        scripts: { build: 'nuxt build', dev: 'nuxt dev', postinstall: 'nuxt prepare' },
        dependencies: { nuxt: '4.7.1', vue: '3.5.48' },
        devDependencies: { typescript: '6.0.3', 'vue-tsc': '3.4.4' },
      },
      'nuxt.config.ts':
        "export default defineNuxtConfig({\n  compatibilityDate: '2025-07-15',\n})\n",
      'tsconfig.json': {
        files: [],
        references: ['app', 'server', 'shared', 'node'].map((part) => ({
          path: `./.nuxt/tsconfig.${part}.json`,
        })),
      },
      '.gitignore': '.nuxt\n.output\n',
    }),
  use(app) {
    app.replace('nuxt.config.ts', 'modules:', 'samm: { emit: { schema: true } },\n  modules:')
    app.write({
      'shared/reading.ts': readingTs,
      'app/app.vue': `<script setup lang="ts">
import { describe } from '#shared/reading'
</script>

<template>
  <h1>{{ describe() }}</h1>
</template>
`,
      'server/api/reading.ts': `import { describe } from '#shared/reading'

export default defineEventHandler(() => describe())
`,
    })
  },
  async check(app, step) {
    await step('checks its types on a fresh clone', () => app.run('nuxt typecheck'))
    await step('builds', () => app.run('npm run build'))
    await step('serves the page, the route and the artifacts', () =>
      app.serve('HOST=localhost node .output/server/index.mjs', async (url) => {
        await expectText(url, READING)
        await expectText(`${url}/api/reading`, READING)
        const schema = `${url}/aspects/com.example.building/1.0.0/Thermostat.schema.json`
        await expectText(schema, /"temperature"/)
      }),
    )
    await step('the next type check fails after a rename', () =>
      app.failAfterRename('nuxt typecheck'),
    )
    await step('the dev server shows an edit to the model, in the page and the route', () =>
      app.browse('npm run dev -- --host localhost --port $PORT', async (page, url) => {
        await page.getByText(READING).waitFor()
        // Only a hydrated page hears from the server.
        await page.waitForFunction('globalThis.useNuxtApp?.().isHydrating === false')
        app.editModel('"Temperature"@en', '"Warmth"@en')
        await page.getByText('Warmth: 21.5').waitFor()
        await eventually(() => expectText(`${url}/api/reading`, /Warmth/))
      }),
    )
  },
}
