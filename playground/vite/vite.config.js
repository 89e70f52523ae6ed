import samm from 'unplugin-samm/vite'
import { defineConfig } from 'vite'

// Browsers load no module script from a `file:` address. With a classic one, the built page opens without a server.
const opensFromDisk = {
  name: 'opens-from-disk',
  apply: 'build',
  config: () => ({
    base: './',
    build: { cssCodeSplit: false, rolldownOptions: { output: { format: 'iife' } } },
  }),
  transformIndexHtml: (html) =>
    html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
}

export default defineConfig({
  plugins: [samm({ languages: ['en', 'de', 'fr'] }), opensFromDisk],
  // In so small an app, compiling the model is most of a cold build, which Rolldown would warn of.
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
})
