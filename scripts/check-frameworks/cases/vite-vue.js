import { READING, readingTs } from '../sources.js'

export default {
  create: (app) => app.generate('create-vite@9.4.1 {name} --template vue-ts --no-interactive'),
  use: (app) =>
    app.write({
      'src/reading.ts': readingTs,
      'src/Room.vue': `<script setup lang="ts">
import type { Thermostat } from 'aspect:Thermostat'
import { describe } from './reading'

const props = defineProps<Thermostat>()
</script>

<template><h1>{{ describe(props) }} with {{ Object.keys(props).join(' and ') }}</h1></template>
`,
      'src/App.vue': `<script setup lang="ts">
import Room from './Room.vue'
</script>

<template><Room :temperature="21.5" mode="off" /></template>
`,
    }),
  async check(app, step) {
    const showsValue = (page) => page.getByText(READING).waitFor()
    await step('the dev server works on a fresh clone, and the props follow the model', () =>
      app.browse('npm run dev -- --port $PORT', async (page) => {
        await showsValue(page)
        app.editModel(':mode', ':state')
        await page.getByText('with temperature and state').waitFor()
        app.editModel(':state', ':mode')
      }),
    )
    await step('builds on a fresh clone', async () => {
      await app.makeFreshClone()
      await app.run('npm run build')
    })
    await step('defineProps takes the type', () =>
      app.browse('npm run preview -- --port $PORT', showsValue),
    )
    await step('the next build fails after a rename', () => app.failAfterRename('npm run build'))
  },
}
