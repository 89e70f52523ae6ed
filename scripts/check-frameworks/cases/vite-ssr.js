import { READING, readingTest } from '../sources.js'

/** A package that leaves its `aspect:` imports to the app. */
const DEPENDENCY = {
  'readings/package.json': {
    name: 'readings',
    version: '1.0.0',
    type: 'module',
    exports: './index.js',
  },
  'readings/index.js': `import Thermostat from 'aspect:Thermostat'
import { is } from 'aspect:Thermostat/validator'

export function describe(now = { temperature: 21.5, mode: 'off' }) {
  const { temperature } = Thermostat.properties
  if (!temperature) throw new Error('There is no temperature.')
  return \`Temperature: \${temperature.get(now)}, \${is(now) ? 'valid' : 'invalid'}\`
}
`,
}

const DEV_SERVER = `import { createServer } from 'vite'

const server = await createServer({ server: { middlewareMode: true, ws: false } })
await server.ssrLoadModule('/main.js')
await server.close()
`

export default {
  create: (app) =>
    app.write({
      ...DEPENDENCY,
      'package.json': {
        type: 'module',
        scripts: { dev: 'node dev.js', build: 'vite build --ssr main.js', test: 'vitest run' },
        // pnpm copies it into node_modules, so Vite does not take it for a linked source.
        dependencies: { readings: 'file:readings' },
        devDependencies: { vite: '8.4.4', vitest: '4.1.12' },
      },
      '.gitignore': 'dist\n',
    }),
  use: (app) =>
    app.write({
      'dev.js': DEV_SERVER,
      'main.js': "import { describe } from 'readings'\n\nconsole.log(describe())\n",
      'reading.test.js': readingTest(
        "import { describe as read } from 'readings'\nimport { expect, test } from 'vitest'",
      ),
    }),
  async check(app, step) {
    await step('vitest runs a dependency that imports an Aspect', () =>
      app.run('npm test', /1 passed/),
    )
    await step('the dev server runs it', () => app.run('npm run dev', READING))
    await step('builds, and runs the result', () =>
      app.run('npm run build && node dist/main.js', READING),
    )
    await step('the next test fails after a rename', () => app.failAfterRename('npm test'))
  },
}
