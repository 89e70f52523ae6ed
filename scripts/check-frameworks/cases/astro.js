import assert from 'node:assert/strict'
import { eventually } from '../processes.js'
import { READING, readingTs } from '../sources.js'

export default {
  // Astro's generator fetches its template from GitHub. This is a project of the same layout.
  create: (app) =>
    app.write({
      'package.json': {
        type: 'module',
        scripts: { build: 'astro build', dev: 'astro dev' },
        dependencies: { astro: '7.5.1' },
        devDependencies: { '@astrojs/check': '0.9.12', typescript: '6.0.3' },
      },
      'astro.config.mjs': `// @ts-check
import { defineConfig } from 'astro/config';

export default defineConfig({});
`,
      'tsconfig.json': {
        extends: 'astro/tsconfigs/strict',
        include: ['.astro/types.d.ts', '**/*'],
        exclude: ['dist'],
      },
      '.gitignore': '.astro\ndist\n',
    }),
  use: (app) =>
    app.write({
      'samm.config.json': { emit: { schema: true } },
      'src/reading.ts': readingTs,
      'src/pages/index.astro': `---
import { describe } from '../reading'
---

<h1>{describe()}</h1>
<p></p>
<script>
  import { describe } from '../reading'

  document.querySelector('p')?.append('Client ' + describe())
</script>
`,
    }),
  async check(app, step) {
    await step('checks its types on a fresh clone', () => app.run('astro check', /0 errors/))
    await step('builds the page and the artifacts', async () => {
      await app.run('npm run build')
      assert.match(app.read('dist/index.html'), READING)
      const schema = 'dist/aspects/com.example.building/1.0.0/Thermostat.schema.json'
      assert.match(app.read(schema), /"temperature"/)
    })
    await step('the next check fails after a rename', () => app.failAfterRename('astro check'))
    await step('the dev server shows an edit to the model, and an error in it', () =>
      app.browse('npm run dev -- --port $PORT', async (page, url) => {
        await page.getByText('Client Temperature: 21.5').waitFor()
        app.editModel('"Temperature"@en', '"Warmth"@en')
        await page.getByText('Client Warmth: 21.5').waitFor()
        app.editModel(':mode )', ':nowhere )')
        await page.waitForFunction("document.title === 'Error'")
        await eventually(async () => {
          // Astro sends any error 200 ms after a failed request, which a slow reload misses.
          await fetch(url)
          await page.getByText(':nowhere is not defined').first().waitFor({ timeout: 2000 })
        })
      }),
    )
  },
}
