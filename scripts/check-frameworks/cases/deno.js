import { READING, readingTs } from '../sources.js'

export default {
  programs: ['deno@2.9.6'],
  create: (app) =>
    app.write({
      'package.json': { type: 'module' },
      'deno.json': {
        tasks: { start: 'deno run main.ts', check: 'deno check main.ts' },
        lock: false,
      },
    }),
  use: (app) =>
    app.write({
      'reading.ts': readingTs,
      'main.ts': "import { describe } from './reading.ts'\n\nconsole.log(describe())\n",
    }),
  async check(app, step) {
    await step('runs on a fresh clone', () => app.run('deno task start', READING))
    await step('has exact types', () => app.run('deno task check'))
    await step('the next check fails after a rename', () => app.failAfterRename('deno task check'))
    await step('a second init maps a new Aspect', async () => {
      const folder = 'aspect-models/com.example.building/1.0.0'
      const boiler = app.read(`${folder}/Thermostat.ttl`).replaceAll('Thermostat', 'Boiler')
      app.write({
        'aspect-models/Boiler.ttl': boiler.replace('building', 'cellar'),
        'main.ts': "import Boiler from 'aspect:Boiler'\n\nconsole.log(Boiler.name)\n",
      })
      await app.run('sammc init --write')
      await app.run('deno task check && deno task start', /^Boiler$/m)
    })
  },
}
