import type { AasOptions } from '@samm/aas/export/options.ts'
import type { Severity } from '@samm/core/diagnostics/rule.ts'
import type { AsyncApiOptions } from '@samm/core/emit/asyncapi/options.ts'
import type { DiagramOptions } from '@samm/core/emit/diagram/options.ts'
import type { DocsOptions } from '@samm/core/emit/docs/options.ts'
import type { OpenApiOptions } from '@samm/core/emit/openapi/options.ts'
import type { SampleOptions } from '@samm/core/emit/sample/options.ts'
import type { SchemaOptions } from '@samm/core/emit/schema/options.ts'
import type { TypesOptions } from '@samm/core/emit/types/options.ts'
import type { ValidatorOptions } from '@samm/core/emit/validator/options.ts'
import type { Resolver } from '@samm/core/resolve/strategy.ts'

/** The options of each emitter, by its key in `emit`. */
export interface EmitterOptions {
  readonly types: TypesOptions
  readonly validator: ValidatorOptions
  readonly schema: SchemaOptions
  readonly sample: SampleOptions
  readonly openapi: OpenApiOptions
  readonly asyncapi: AsyncApiOptions
  readonly docs: DocsOptions
  readonly diagram: DiagramOptions
  readonly aas: AasOptions
}

export type ArtifactKind = keyof EmitterOptions

export type EmitOptions = { readonly [Kind in ArtifactKind]?: boolean | EmitterOptions[Kind] }

/** The options of the plugins, the API, the command line and Nx. Paths are relative to the project's root. */
export interface Options {
  /** Folders, single files, namespace zips, or installed npm packages that hold models. Default: `['aspect-models']`. */
  readonly models?: string | readonly string[]
  /** The Aspects to compile, as globs over their name, their namespace, `<namespace>/<version>/<Name>` or their file. Default: all. */
  readonly include?: string | readonly string[]
  /** The Aspects to leave out, in the form of `include`. */
  readonly exclude?: string | readonly string[]
  /** Your own ways to find a model. They are tried after `models`. */
  readonly resolvers?: readonly Resolver[]
  /** The artifacts to write. Default: none in a plugin, and `types` and `schema` in a build. */
  readonly emit?: EmitOptions
  /** Where the artifacts go. For a plugin it lies inside the bundler's output. Default: `aspects`. */
  readonly outDir?: string
  /** The file that declares the `aspect:` modules. Default: `aspects.d.ts`, in a folder that your tsconfig includes. */
  readonly dts?: string | boolean
  /** The languages of names and descriptions. Default: `['en']`. */
  readonly languages?: readonly string[] | 'all'
  /** Your own SHACL files, which every model must fit too. */
  readonly shapes?: string | readonly string[]
  /** The severity of diagnostics, by code or by rule name. A fault that blocks a build stays an error. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>
  /** Stop a build on every error that `sammc validate` reports. Default: `false`. */
  readonly strict?: boolean
  /** An optional Property may also be `null`. Default: `false`. */
  readonly nullable?: boolean
  /** The folder of the cache, or `false` for none. Default: `node_modules/.cache/unplugin-samm`. */
  readonly cache?: string | boolean
}

/** Where options are read from. */
export interface ProjectContext {
  /** Relative paths start here. Default: the folder of `config`, or else the working directory. */
  readonly root?: string
  /** The configuration file, or `false` to read none. Default: `samm.config.{ts,js,mjs,json}` in the root, if there is one. */
  readonly config?: string | false
}

/** Gives the default export of `samm.config.ts` its type. */
export const defineConfig = (options: Options): Options => options
