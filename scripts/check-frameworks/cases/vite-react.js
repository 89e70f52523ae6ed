import { READING, readingTs } from '../sources.js'

export default {
  create: (app) => app.generate('create-vite@9.4.1 {name} --template react-ts --no-interactive'),
  use: (app) =>
    app.write({
      'src/reading.ts': readingTs,
      'src/App.tsx': `import { describe } from './reading.ts'

export default function App() {
  return <h1>{describe()}</h1>
}
`,
    }),
  async check(app, step) {
    await step('builds on a fresh clone', () => app.run('npm run build'))
    await step('shows the value', () =>
      app.browse('npm run preview -- --port $PORT', (page) => page.getByText(READING).waitFor()),
    )
    await step('the next build fails after a rename', () => app.failAfterRename('npm run build'))
    await step('the dev server shows an edit to the model', () =>
      app.browse('npm run dev -- --port $PORT', async (page) => {
        await page.getByText(READING).waitFor()
        app.editModel('"Temperature"@en', '"Warmth"@en')
        await page.getByText('Warmth: 21.5').waitFor()
      }),
    )
  },
}
