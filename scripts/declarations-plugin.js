// `import declarations from './index.ts?declarations'` gives the top-level declarations of a module
// and of all that it imports, as text. The validator emitter copies these into generated code.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync, transformSync } from 'rolldown/utils'

const SUFFIX = /\?declarations$/

/** The names that a syntax tree refers to. Keys and member names refer to nothing. */
function* findIdentifiers(node) {
  if (typeof node !== 'object' || node === null) return
  if (node.type === 'Identifier') yield node.name
  for (const [key, child] of Object.entries(node)) {
    const isName = ['key', 'property', 'label'].includes(key) && !node.computed
    if (!isName) yield* findIdentifiers(child)
  }
}

function parse(path, code) {
  const { program, comments, errors } = parseSync(path, code)
  if (errors.length) throw new Error(`${path}: ${errors[0].message}`)
  return { program, comments }
}

const describe = (path, code) => ({
  code,
  identifiers: [...new Set(findIdentifiers(parse(path, code).program))],
})

/** Adds the declarations of a file, after those of its imports. */
function readDeclarations(path, declarations, visited) {
  if (visited.has(path)) return
  visited.add(path)
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
  const { program, comments } = parse(path, text)
  for (const statement of program.body) {
    if (statement.source) {
      readDeclarations(join(dirname(path), statement.source.value), declarations, visited)
      continue
    }
    const node = statement.declaration ?? statement
    const { name } = node.id ?? node.declarations[0].id
    if (declarations.has(name)) throw new Error(`${path}: another file declares ${name} too.`)
    const comment = comments.find(({ end }) => end + 1 === statement.start)
    const lead = comment ? text.slice(comment.start, statement.start) : ''
    const ts = lead + text.slice(node.start, node.end)
    const js = transformSync(path, ts).code.replaceAll('\t', '  ').trim()
    declarations.set(name, { ts: describe(path, ts), js: describe(path, js) })
  }
}

/** For Rolldown and for Vitest. */
export const declarationsPlugin = {
  name: 'declarations',
  enforce: 'pre',
  load: {
    filter: { id: SUFFIX },
    handler(id) {
      const declarations = new Map()
      readDeclarations(id.replace(SUFFIX, ''), declarations, new Set())
      const entries = [...declarations].map(([name, forms]) => {
        const link = ({ code, identifiers }) => ({
          code,
          uses: identifiers.filter((other) => other !== name && declarations.has(other)),
        })
        return [name, { ts: link(forms.ts), js: link(forms.js) }]
      })
      return { code: `export default new Map(${JSON.stringify(entries)})`, moduleType: 'js' }
    },
  },
}
