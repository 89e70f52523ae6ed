import { expectText } from '../browser.js'
import { readingTs } from '../sources.js'

const BUNDLERS = { Turbopack: '--turbopack', webpack: '--webpack' }

/** The user's own settings for both bundlers, which ours must not displace. */
const OWN_SETTINGS = `turbopack: { resolveAlias: { neighbour: './app/neighbour.ts' } },
  webpack(config) {
    config.resolve.alias.neighbour = process.cwd() + '/app/neighbour.ts'
    return config
  },`

/** Waits until the server component and the client component both show this name. */
async function expectName(page, name) {
  for (const side of ['Server', 'Client']) {
    await page.getByText(`${side} ${name}: 21.5, valid`).waitFor()
  }
}

export default {
  async create(app) {
    // The other templates load fonts from the internet.
    await app.generate(
      'create-next-app@16.4.3 {name} --empty --ts --app --no-tailwind --no-linter ' +
        '--skip-install --disable-git --yes',
    )
    app.editManifest(({ dependencies, devDependencies }) => {
      dependencies.next = '16.5.3'
      // The template's range starts at 5.0, which Next.js itself no longer supports.
      devDependencies.typescript = '5.9.3'
    })
  },
  use(app) {
    app.replace('next.config.ts', '/* config options here */', OWN_SETTINGS)
    app.write({
      'app/neighbour.ts': "export const side = 'Server'\n",
      'neighbour.d.ts': "declare module 'neighbour' { export const side: string }\n",
      'samm.config.json': { emit: { schema: true } },
      'app/reading.ts': readingTs,
      'app/client.tsx': `'use client'
import { useEffect, useState } from 'react'
import { describe } from './reading'

export function Client() {
  const [side, setSide] = useState('Not yet hydrated')
  useEffect(() => setSide('Client'), [])
  return <p>{side + ' ' + describe()}</p>
}
`,
      'app/page.tsx': `import { side } from 'neighbour'
import { Client } from './client'
import { describe } from './reading'

export default function Page() {
  return <main><p>{side + ' ' + describe()}</p><Client /></main>
}
`,
    })
  },
  async check(app, step) {
    for (const [bundler, flag] of Object.entries(BUNDLERS)) {
      const build = `npm run build -- ${flag}`
      await step(`${bundler} builds on a fresh clone`, async () => {
        await app.makeFreshClone()
        await app.run(build)
      })
      await step(`${bundler} serves both components, and the artifacts`, () =>
        app.browse('npm start -- --hostname localhost --port $PORT', async (page, url) => {
          await expectName(page, 'Temperature')
          const schema = `${url}/aspects/com.example.building/1.0.0/Thermostat.schema.json`
          await expectText(schema, /"temperature"/)
        }),
      )
      await step(`${bundler} fails after a rename`, () => app.failAfterRename(build))
      await step(`${bundler}'s dev server shows an edit to the model`, () =>
        app.browse(`npm run dev -- ${flag} --hostname localhost --port $PORT`, async (page) => {
          await expectName(page, 'Temperature')
          app.editModel('"Temperature"@en', '"Warmth"@en')
          await expectName(page, 'Warmth')
          app.editModel('"Warmth"@en', '"Temperature"@en')
        }),
      )
    }
  },
}
