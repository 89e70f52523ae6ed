import { READING, readingTest, readingTs } from '../sources.js'

/** Angular has no command that serves what it has built. */
const SERVER = `import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'

const server = createServer(async ({ url }, response) => {
  const file = 'dist/angular/browser' + (url === '/' ? '/index.html' : url)
  if (file.endsWith('.js')) response.setHeader('content-type', 'text/javascript')
  response.end(await readFile(file).catch(() => ''))
})
server.listen(process.env.PORT, 'localhost')
`

export default {
  create: (app) =>
    app.generate(
      '@angular/cli@22.3.1 new {name} --defaults --skip-git --skip-install --package-manager pnpm',
    ),
  use(app) {
    app.write({
      'serve.mjs': SERVER,
      'src/app/reading.ts': readingTs,
      'src/app/reading.spec.ts': readingTest("import { describe as read } from './reading'"),
      'src/app/app.html': '<h1>Hello, {{ title() }}</h1><p>{{ reading }}</p><router-outlet />\n',
    })
    app.replace(
      'src/app/app.ts',
      '@Component(',
      "import { describe } from './reading';\n@Component(",
    )
    app.replace('src/app/app.ts', 'class App {', 'class App {\n  readonly reading = describe();')
  },
  async check(app, step) {
    await step('builds on a fresh clone', () => app.run('npm run build'))
    await step('shows the value', () =>
      app.browse('node serve.mjs', (page) => page.getByText(READING).waitFor()),
    )
    await step('passes its tests', () => app.run('npm test', /3 passed/))
    await step('the next build fails after a rename', () => app.failAfterRename('npm run build'))
    await step('the dev server shows an edit to the model', () =>
      app.browse('npm start -- --port $PORT', async (page) => {
        await page.getByText(READING).waitFor()
        app.editModel('"Temperature"@en', '"Warmth"@en')
        await page.getByText('Warmth: 21.5').waitFor()
      }),
    )
  },
}
