import { defineEmitter } from '../definition.ts'
import type { DocsIndexEntry } from './listing.ts'
import { docsChecks, type DocsOptions } from './options.ts'

export const docsEmitter = defineEmitter<DocsOptions, 'docs', DocsIndexEntry>({
  name: 'docs',
  async emit(aspect, options, context) {
    const { emitDocs } = await import('./index.ts')
    return emitDocs(aspect, { ...options, ...context, index: context !== undefined })
  },
  options: docsChecks,
  endings: { '.html': false },
  // The page links to the other artifacts.
  runsLast: true,
  module: { content: 'text' },
  index: {
    path: 'index.html',
    entry: async (aspect, options) =>
      (await import('./listing.ts')).docsIndexEntry(aspect, options),
    async render(entries, options) {
      const { emitDocsIndex } = await import('./listing.ts')
      return String(emitDocsIndex(entries, options).files[0]?.content)
    },
  },
})
