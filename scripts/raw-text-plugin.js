import { readFileSync } from 'node:fs'

/** `import text from './page.css?raw'`, as in Vite, inlines the styles and scripts of pages. */
export const rawTextPlugin = {
  name: 'raw-text',
  load: {
    filter: { id: /\?raw$/ },
    handler: (id) => ({ code: readFileSync(id.replace(/\?raw$/, ''), 'utf8'), moduleType: 'text' }),
  },
}
