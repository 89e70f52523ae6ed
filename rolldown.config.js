import { rmSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { defineConfig } from 'rolldown'

// The entries that users import, and that therefore need declarations.
const library = {
  index: 'packages/starter/src/index.ts',
  runtime: 'packages/runtime/src/index.ts',
}

// The entries that are only run.
const programs = {
  cli: 'packages/cli/src/main.ts',
}

const shared = {
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: (id) => !id.startsWith('.') && !id.startsWith('@samm/') && !id.startsWith('\0') && !isAbsolute(id),
}

// `pnpm build:js` skips the declarations, which take most of the time.
const withDeclarations = !process.env.SKIP_DTS
if (withDeclarations) rmSync('dist', { recursive: true, force: true })

const code = { ...shared, input: { ...library, ...programs }, output: { dir: 'dist', chunkFileNames: '[name]-[hash].js' } }
const declarations = async () => {
  const { dts } = await import('rolldown-plugin-dts')
  return { ...shared, input: library, plugins: [dts({ emitDtsOnly: true, incremental: false })], output: { dir: 'dist' } }
}

export default defineConfig(withDeclarations ? [code, await declarations()] : [code])
