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
  },
}
