import type { Emitter } from '@samm/core/emit/definition.ts'
import type { Preset } from '@samm/core/load/library.ts'
import type { Resolver } from '@samm/core/resolve/strategy.ts'
import type { RuleSettings } from '@samm/core/validate/rule-settings.ts'
import type { BuiltInEmitter } from './emitters/built-in.ts'

type OptionsOf<Each> = Each extends Emitter<infer Options> ? Options : never

type KeysFor<Emitters extends Emitter> = {
  readonly [Each in Emitters as Each['name']]?: boolean | OptionsOf<Each>
}

/** Where the names of your emitters are not known, as when they come from another file. */
type AnyKeys = Readonly<Record<string, boolean | object | undefined>>

/** For each emitter: `true`, `false`, or its options. `Own` stands for your own emitters. */
export type EmitOptions<Own extends Emitter = Emitter> = KeysFor<BuiltInEmitter> &
  (string extends Own['name'] ? AnyKeys : KeysFor<Own>)

/** The options of the plugins, the API, the command line and Nx. Paths start at the root. */
export interface Options<Own extends Emitter = Emitter> {
  /**
   * Folders, single files, namespace zips, or installed npm packages that hold models. Default:
   * `['aspect-models']`.
   */
  readonly models?: string | readonly string[]
  /**
   * The Aspects to compile, as globs over their name, their namespace,
   * `<namespace>/<version>/<Name>` or their file. Default: all.
   */
  readonly include?: string | readonly string[]
  /** The Aspects to leave out, in the form of `include`. */
  readonly exclude?: string | readonly string[]
  /** Your own ways to find a model. They are tried after `models`. */
  readonly resolvers?: readonly Resolver[]
  /** Your own emitters. The name of each becomes a key of `emit`. */
  readonly emitters?: readonly Own[]
  /** The artifacts to write. Default: none in a plugin, and `types` and `schema` in a build. */
  readonly emit?: EmitOptions<Own>
  /**
   * Where the artifacts go. For a plugin it lies inside the bundler's output. Default: `aspects`.
   */
  readonly outDir?: string
  /**
   * The file that declares the `aspect:` modules. Default: `aspects.d.ts`, in a folder that your
   * tsconfig includes.
   */
  readonly dts?: string | boolean
  /**
   * A folder that gets real files for the `aspect:` modules. `true` is `.samm`. Default: `false`.
   */
  readonly modules?: string | boolean
  /** The languages of names and descriptions. Default: `['en']`. */
  readonly languages?: readonly string[] | 'all'
  /** Your own SHACL files, which every model must fit too. */
  readonly shapes?: string | readonly string[]
  /**
   * The severity of diagnostics, by code or by rule name. Under a path or a glob, the same for
   * those files only. A fault that blocks a build stays an error.
   */
  readonly rules?: RuleSettings
  /** Also checks your own models against the review rules of that community. Default: none. */
  readonly preset?: Preset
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
  /**
   * The configuration file, or `false` to read none. Default: `samm.config.{ts,js,mjs,json}` in the
   * root, if there is one.
   */
  readonly config?: string | false
}

/** Gives the default export of `samm.config.ts` its type. */
export const defineConfig = <Own extends Emitter = never>(options: Options<Own>): Options<Own> =>
  options
