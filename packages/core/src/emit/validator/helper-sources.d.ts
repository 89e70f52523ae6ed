/** The declarations of a module as text, by name. See `scripts/declarations-plugin.js`. */
declare module '*?declarations' {
  interface Source {
    readonly code: string
    /** The names of the other declarations that it refers to. */
    readonly uses: readonly string[]
  }
  const declarations: ReadonlyMap<string, { readonly ts: Source; readonly js: Source }>
  export default declarations
}
