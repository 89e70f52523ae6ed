// Another plugin, which resolves a module of its own and changes the app's entry point.
import { createUnplugin } from 'unplugin'

const ID = '__neighbour__'

export const neighbour = createUnplugin(() => [
  {
    name: 'neighbour:module',
    resolveId: { filter: { id: /^neighbour$/ }, handler: () => ID },
    load: { filter: { id: new RegExp(`${ID}$`) }, handler: () => `export default 'resolved'` },
  },
  {
    name: 'neighbour:transform',
    transform: {
      filter: { id: /main\.js$/ },
      handler: (code) => code.replace('untouched', 'transformed'),
    },
  },
])
