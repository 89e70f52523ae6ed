import { defineEmitter, stemOf } from 'unplugin-samm'
import { printModule, type ZodOptions } from './module.ts'

/** Writes `<Name>.zod.js`, which is also the module `aspect:<Name>/zod`. */
export const zod = defineEmitter({
  name: 'zod',
  emit(aspect, options: ZodOptions) {
    const { code, diagnostics } = printModule(aspect, options)
    return { files: [{ path: `${stemOf(aspect)}.zod.js`, content: code }], diagnostics }
  },
  options: {
    strictObjects: { expects: 'true or false', test: (value) => typeof value === 'boolean' },
  },
  endings: { '.zod.js': 'Zod' },
  module: {
    content: 'code',
    type: (types) => `import('zod').ZodType<import('${types}').default>`,
  },
})
