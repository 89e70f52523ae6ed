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
    await step('works beside imports of its own', async () => {
      const { tasks } = JSON.parse(app.read('deno.json'))
      app.write({ 'deno.json': { tasks, imports: { '@/': './' }, lock: false } })
      await app.run('sammc init --write')
      await app.makeFreshClone()
      await app.run('deno task check && deno task start', READING)
    })
  },
}
