import { readingTest, readingTs } from '../sources.js'

export default {
  create: (app) =>
    app.write({
      'package.json': {
        scripts: { test: 'jest' },
        devDependencies: {
          '@types/jest': '30.0.0',
          jest: '30.5.2',
          'ts-jest': '29.4.15',
          typescript: '6.0.3',
        },
      },
      'jest.config.js': "module.exports = {\n  preset: 'ts-jest',\n}\n",
      'tsconfig.json': {
        compilerOptions: { module: 'commonjs', strict: true, rootDir: 'src', types: ['jest'] },
        include: ['src'],
      },
      'src/index.ts': 'export {}\n',
    }),
  use: (app) =>
    app.write({
      'src/reading.ts': readingTs,
      'src/reading.test.ts': readingTest("import { describe as read } from './reading'"),
    }),
  async check(app, step) {
    await step('passes on a fresh clone', () => app.run('npm test', /1 passed/))
    // Jest's cache may hold the file from before, which then fails only as it runs.
    await step('the next test fails after a rename', () =>
      app.failAfterRename('npm test', /temperature/),
    )
  },
}
