import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { App } from '../app.js'
import { READING, readingTs } from '../sources.js'

const USER = `import { describe, Thermostat } from 'thermostats'

const now: Thermostat = { temperature: 21.5, mode: 'off' }
// @ts-expect-error This would pass if the type were any.
export const wrongMode: Thermostat = { ...now, mode: 'broken' }
// @ts-expect-error And this if the meta class were.
export const wrongValue: string = Thermostat.properties.temperature.get(now)

console.log(describe(now))
`

/** An app beside the library's folder, from where nothing leads to our package. */
async function installInApp(library) {
  const user = new App(`${library.folder}-user`, library.env)
  user.remove('.')
  user.write({ 'package.json': { type: 'module' }, 'main.ts': USER })
  const installed = join(user.folder, 'node_modules/thermostats')
  mkdirSync(installed, { recursive: true })
  await library.run(`cp -R package.json dist "${installed}"`)
  return user
}

export default {
  create: (app) =>
    app.write({
      'package.json': {
        name: 'thermostats',
        type: 'module',
        exports: './dist/index.mjs',
        scripts: { build: 'tsdown', typecheck: 'tsc --noEmit' },
        devDependencies: { tsdown: '0.23.9', typescript: '6.0.3' },
      },
      'tsdown.config.ts': 'export default { dts: true }\n',
      'tsconfig.json': {
        compilerOptions: { module: 'preserve', strict: true, declaration: true },
        include: ['src'],
      },
      '.gitignore': 'dist\n',
      'src/index.ts': "export { Thermostat } from 'aspect:Thermostat'\nexport * from './reading'\n",
    }),
  use: (app) => app.write({ 'src/reading.ts': readingTs }),
  async check(app, step) {
    await step('builds on a fresh clone', () => app.run('npm run build'))
    await step('its users get exact types, and run it, without our package', async () => {
      const user = await installInApp(app)
      await user.run('tsc --strict --module nodenext main.ts && node main.js', READING)
    })
    await step('the next check fails after a rename', () =>
      app.failAfterRename('npm run typecheck'),
    )
  },
}
