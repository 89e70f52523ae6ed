import { applyEdits, modify, parse } from 'jsonc-parser'

/** What we use of Nx's virtual file tree. */
interface Tree {
  read(path: string, encoding: 'utf8'): string | null
  write(path: string, content: string): void
}

const PLUGIN = 'unplugin-samm/nx'

/** Adds the plugin to nx.json, and keeps that file's comments. `nx add unplugin-samm` runs it. */
export function init(tree: Tree): void {
  const text = tree.read('nx.json', 'utf8') ?? '{}\n'
  const { plugins = [] } = (parse(text) ?? {}) as { plugins?: (string | { plugin: string })[] }
  const names = plugins.map((entry) => (typeof entry === 'string' ? entry : entry.plugin))
  if (names.includes(PLUGIN)) return
  const formattingOptions = { insertSpaces: true, tabSize: 2 }
  const edits = modify(text, ['plugins', -1], PLUGIN, { formattingOptions })
  tree.write('nx.json', applyEdits(text, edits))
}
