import assert from 'node:assert/strict'
import { expectText } from '../browser.js'
import { eventually } from '../processes.js'
import { READING, readingTs } from '../sources.js'

export default {
  create: (app) =>
    app.generate('sv@0.17.1 create {name} --template minimal --types ts --no-add-ons --no-install'),
  use: (app) =>
    app.write({
      'src/lib/reading.ts': readingTs,
      'src/routes/+page.svelte': `<script lang="ts">
  import { describe } from '$lib/reading'
</script>

<h1>{describe()}</h1>
`,
    }),
  async check(app, step) {
    await step('checks its types on a fresh clone', () => app.run('npm run check'))
    await step('builds, and keeps one declaration file', async () => {
      await app.run('npm run build')
      const found = await app.run('find . -name node_modules -prune -o -name aspects.d.ts -print')
      assert.equal(found, './src/aspects.d.ts\n')
    })
    await step('renders the value on the server', () =>
      app.serve('npm run preview -- --port $PORT', (url) => expectText(url, READING)),
    )
    await step('the next check fails after a rename', () => app.failAfterRename('npm run check'))
    await step('the dev server renders an edit to the model', () =>
      app.serve('npm run dev -- --port $PORT', async (url) => {
        await expectText(url, READING)
        app.editModel('"Temperature"@en', '"Warmth"@en')
        await eventually(() => expectText(url, /Warmth: 21\.5/))
      }),
    )
  },
}
