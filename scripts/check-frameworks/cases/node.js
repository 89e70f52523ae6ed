import assert from 'node:assert/strict'
import { READING, readingCommonJs } from '../sources.js'

export default {
  programs: ['node@26.10.0'],
  create: (app) =>
    app.write({
      'package.json': { scripts: { start: 'node main.cjs', 'start:module': 'node main.mjs' } },
    }),
  use: (app) =>
    app.write({
      'reading.cjs': readingCommonJs,
      'main.cjs': "console.log(require('./reading.cjs').describe())\n",
      'main.mjs': "import Thermostat from 'aspect:Thermostat'\n\nconsole.log(Thermostat.name)\n",
    }),
  async check(app, step) {
    await step('Node 26 requires and imports an Aspect, without a warning', async () => {
      await app.run('node --version', /^v26\./)
      const required = await app.run('npm start', READING)
      const imported = await app.run('npm run start:module', /^Thermostat$/m)
      assert.doesNotMatch(required + imported, /Warning/)
    })
    await step('the next run fails after a rename', () => app.failAfterRename('npm start'))
  },
}
