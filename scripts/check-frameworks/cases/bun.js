import { READING, readingTest, readingTs } from '../sources.js'

export default {
  programs: ['bun@1.5.0'],
  create: (app) =>
    app.write({
      'package.json': { type: 'module', scripts: { start: 'bun index.ts', test: 'bun test' } },
      '.gitignore': 'dist\n',
    }),
  use: (app) =>
    app.write({
      'reading.ts': readingTs,
      'index.ts': "import { describe } from './reading'\n\nconsole.log(describe())\n",
      'reading.test.ts': readingTest("import { describe as read } from './reading'"),
      'page.ts': "import { describe } from './reading'\n\ndocument.body.append(describe())\n",
      'index.html': '<!doctype html><body><script type="module" src="./page.ts"></script></body>',
      'server.ts':
        "import page from './index.html'\n\nBun.serve({ hostname: 'localhost', routes: { '/': page } })\n",
      'build.ts': `import samm from 'unplugin-samm/bun'

await Bun.build({ entrypoints: ['index.ts'], outdir: 'dist', plugins: [samm()] })
`,
    }),
  async check(app, step) {
    await step('runs on a fresh clone', () => app.run('bun run start', READING))
    await step('passes its test', () => app.run('bun run test', /1 pass/))
    await step('Bun.build bundles it', () => app.run('bun build.ts && node dist/index.js', READING))
    await step('Bun.serve bundles a page', () =>
      app.browse('bun server.ts', (page) => page.getByText(READING).waitFor()),
    )
    await step('the next test fails after a rename', () => app.failAfterRename('bun run test'))
  },
}
