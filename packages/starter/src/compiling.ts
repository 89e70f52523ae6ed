export { build, type BuildContext, type BuildReport } from '@samm/compiler/build.ts'
export { createCompiler, type CompiledModule, type Compiler } from '@samm/compiler/compiler.ts'
export {
  defineConfig,
  type EmitOptions,
  type Options,
  type ProjectContext,
} from '@samm/compiler/options.ts'
