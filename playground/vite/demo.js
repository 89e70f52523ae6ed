// Builds the page, and prints its table.
import { fileURLToPath } from 'node:url'
import { build, createServer } from 'vite'

const root = fileURLToPath(new URL('.', import.meta.url))
await build({ root, logLevel: 'warn' })

const server = await createServer({
  root,
  logLevel: 'warn',
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
})
try {
  const { tableText } = await server.ssrLoadModule('/src/text-table.ts')
  console.log(`\n${tableText('en')}\n`)
} finally {
  await server.close()
}
console.log(
  `The page, with a language switch and a payload editor:\n${new URL('dist/index.html', import.meta.url)}`,
)
