import { readingCommonJs, readingTest } from '../sources.js'

export default {
  create: (app) =>
    app.write({
      'package.json': { scripts: { test: 'jest' }, devDependencies: { jest: '30.5.2' } },
    }),
  use: (app) =>
    app.write({
      'reading.js': readingCommonJs,
      'reading.test.js': readingTest("const { describe: read } = require('./reading')"),
    }),
  async check(app, step) {
    await step('passes on a fresh clone', () => app.run('npm test', /1 passed/))
    await step('the next test fails after a rename', () => app.failAfterRename('npm test'))
    await step('real files serve it without the resolver', async () => {
      const moduleNameMapper = { '^aspect:(.*)$': '<rootDir>/.samm/$1.cjs' }
      app.editManifest((manifest) => Object.assign(manifest, { jest: { moduleNameMapper } }))
      app.write({ 'samm.config.json': { modules: '.samm' } })
      await app.run('sammc sync && npm test', /1 passed/)
    })
  },
}
