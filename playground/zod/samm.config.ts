import { defineConfig } from 'unplugin-samm'
import { zod } from './emitter/index.ts'

export default defineConfig({
  models: '../../fixtures/models',
  emitters: [zod],
  emit: { zod: { strictObjects: false }, sample: true },
  outDir: 'generated',
})
