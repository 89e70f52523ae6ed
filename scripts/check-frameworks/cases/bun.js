import { READING, readingTest, readingTs } from '../sources.js'

/** Another plugin loads the entry point, once after ours and once before. */
const WITH_NEIGHBOUR = `import samm from 'unplugin-samm/bun'

const contents = "import { describe } from './reading'; console.log('Neighbour', describe())"
const neighbour = {
  name: 'neighbour',
  setup: (build) => void build.onLoad({ filter: /index\\.ts$/ }, () => ({ contents, loader: 'ts' })),
}

await Bun.build({ entrypoints: ['index.ts'], outdir: 'dist/first', plugins: [samm(), neighbour] })
await Bun.build({ entrypoints: ['index.ts'], outdir: 'dist/last', plugins: [neighbour, samm()] })
`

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
      'neighbours.ts': WITH_NEIGHBOUR,
    }),
  async check(app, step) {
    await step('runs on a fresh clone', () => app.run('bun run start', READING))
    await step('passes its test', () => app.run('bun run test', /1 pass/))
    await step('Bun.build bundles it', () => app.run('bun build.ts && node dist/index.js', READING))
    await step('works before and after another plugin', async () => {
      await app.run('bun neighbours.ts')
      for (const place of ['first', 'last'])
        await app.run(`node dist/${place}/index.js`, /Neighbour Temperature: 21\.5, valid/)
    })
    await step('Bun.serve bundles a page', () =>
      app.browse('bun server.ts', (page) => page.getByText(READING).waitFor()),
    )
    await step('the next test fails after a rename', () => app.failAfterRename('bun run test'))
  },
}
