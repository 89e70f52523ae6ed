// Saves a model under a running Vite dev server, and prints the seconds from each save until the new module is served.
import { readFileSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { createServer } from 'vite'
import samm from '../../dist/vite.js'

const [file] = process.argv.slice(2)
const path = `aspect-models/${file}`
const original = readFileSync(path, 'utf8')
const server = await createServer({
  configFile: false,
  logLevel: 'silent',
  plugins: [samm()],
  server: { middlewareMode: true, ws: false },
})
const codeOf = async () =>
  (await server.environments.client.transformRequest(`aspect:${file.replace('.ttl', '')}`)).code

await codeOf()
const seconds = []
for (let save = 0; save < 11; save++) {
  await setTimeout(500)
  const mark = `Save number ${save}. `
  const started = performance.now()
  writeFileSync(path, original.replace(/a samm:Aspect[^]*?samm:description\s+"+/, `$&${mark}`))
  while (!(await codeOf()).includes(mark)) {
    if (performance.now() - started > 30_000) throw new Error('The new module never came.')
    await setTimeout(2)
  }
  seconds.push((performance.now() - started) / 1000)
}
await server.close()
console.log(JSON.stringify(seconds))
