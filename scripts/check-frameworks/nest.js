import { expectText } from './browser.js'
import { eventually } from './processes.js'
import { READING, readingTs } from './sources.js'

export const NEST_NEW =
  '@nestjs/cli@12.0.15 new {name} --skip-git --skip-install --skip-skills --no-observe -p pnpm'

const expectReading = (url) => expectText(url, READING)

/** What NestJS's two templates share. `ending` is that of their relative imports. */
export const nestCase = (ending) => ({
  use(app) {
    app.write({ 'src/reading.ts': readingTs })
    app.replace(
      'src/app.service.ts',
      '@Injectable',
      `import { describe } from './reading${ending}';\n@Injectable`,
    )
    app.replace('src/app.service.ts', "'Hello World!'", 'describe()')
    for (const test of ['src/app.controller.spec.ts', 'test/app.e2e-spec.ts'])
      app.replace(test, "'Hello World!'", "'Temperature: 21.5, valid'")
  },
  async check(app, step) {
    await step('passes its tests on a fresh clone', () => app.run('npm test && npm run test:e2e'))
    await step('starts on a fresh clone', async () => {
      await app.makeFreshClone()
      await app.serve('npm start', expectReading)
    })
    await step('builds, and runs the result', async () => {
      await app.run('npm run build')
      await app.serve('npm run start:prod', expectReading)
    })
    await step('the next build fails after a rename', () => app.failAfterRename('npm run build'))
    await step('the dev server restarts when the types change', () =>
      app.serve('npm run start:dev', async (url) => {
        await expectReading(url)
        app.editModel('"Temperature"@en', '"Warmth"@en')
        app.editModel('"heating" "cooling"', '"heating" "drying" "cooling"')
        await eventually(() => expectText(url, /Warmth: 21\.5/))
        app.editModel('"Warmth"@en', '"Temperature"@en')
      }),
    )
    await step('runs without the loader, from .ts files in src', async () => {
      const emit = { types: true, validator: { format: 'ts' } }
      app.write({ 'samm.config.json': { outDir: 'src/aspects', emit } })
      const stem = './aspects/com.example.building/1.0.0/Thermostat'
      app.replace('src/reading.ts', 'aspect:Thermostat/validator', `${stem}.validator.js`)
      app.replace('src/reading.ts', 'aspect:Thermostat', `${stem}.js`)
      await app.run('sammc build && nest build')
      await app.serve('node dist/main', expectReading)
    })
  },
})
