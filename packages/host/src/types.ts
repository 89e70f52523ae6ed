/** What loading, validating and emitting ask of the platform. */
export interface Host {
  /** A short text that differs for different content. */
  hash(parts: readonly (string | Uint8Array)[]): string
  /** Whether the bytes hold a word of ASCII characters. */
  includes(bytes: Uint8Array, word: string): boolean
  /** Runs a regular expression, and gives up after some milliseconds if the platform can. */
  execute(expression: RegExp, text: string, timeLimit: number): RegExpExecArray | null | 'timeout'
  /** The way from a folder to an absolute path. Any other path is given back as it is. */
  relativePath(folder: string, path: string): string
  /** A file of an installed package, such as `@resvg/resvg-wasm/index_bg.wasm`. */
  readAsset(specifier: string): Promise<Uint8Array>
}
