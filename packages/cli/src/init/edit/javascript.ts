// Edits of a configuration module. Each gives the new text, the same text if the edit is there
// already, or nothing where it cannot be sure.
import type { Node, ObjectExpression } from '@babel/types'
import {
  findConfigObjects,
  parseConfigModule,
  spanOf,
  textOf,
  unwrap,
  type ConfigModule,
} from './config-module.ts'
import { appendItem, insertAt, lineEndOf, skipRestOfLine, type List } from './list.ts'

/** A default import. */
export interface Import {
  readonly name: string
  readonly from: string
}

type Edited = string | undefined

const listOf = (node: Node, items: readonly (Node | null)[]): List => ({
  ...spanOf(node),
  items: items.flatMap((item) => (item ? [spanOf(item)] : [])),
})

/** A key's value. It is `absent` only if no spread or computed key could hold it. */
function findValue(
  object: ObjectExpression,
  key: string,
  text: string,
): Node | 'absent' | undefined {
  for (const member of object.properties.toReversed()) {
    if (member.type === 'SpreadElement' || member.computed) return undefined
    const name = textOf(text, member.key).replace(/^['"]|['"]$/g, '')
    if (name === key) return member.type === 'ObjectProperty' ? member.value : undefined
  }
  return 'absent'
}

function findArray(value: Node, config: ConfigModule): List | undefined {
  const node = unwrap(value, config)
  if (node?.type === 'ArrayExpression') return listOf(node, node.elements)
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const dropsEmptyItems = textOf(config.text, node).endsWith('.filter(Boolean)')
  return dropsEmptyItems ? findArray(node.callee.object, config) : undefined
}

/** Edits each object of the export. The text is parsed again each time, since offsets move. */
function editObjects(
  text: string,
  edit: (object: ObjectExpression, config: ConfigModule) => Edited,
  index = 0,
): Edited {
  const config = parseConfigModule(text)
  if (!config) return undefined
  const object = findConfigObjects(config)[index]
  if (!object) return index > 0 ? text : undefined
  const edited = edit(object, config)
  return edited && editObjects(edited, edit, index + 1)
}

function appendToKey(text: string, key: string, item: string): Edited {
  return editObjects(text, (object, config) => {
    const value = findValue(object, key, config.text)
    if (value === 'absent')
      return appendItem(config.text, listOf(object, object.properties), `${key}: [${item}]`)
    const array = value && findArray(value, config)
    return array && appendItem(config.text, array, item)
  })
}

function isImport(statement: Node, text: string): boolean {
  if (statement.type === 'ImportDeclaration') return true
  if (statement.type !== 'VariableDeclaration') return false
  return /^[^=]*=\s*require\(/.test(textOf(text, statement))
}

function addImport(text: string, { name, from }: Import): Edited {
  const config = parseConfigModule(text)
  if (!config) return undefined
  const { program, quote, isCommonJs } = config
  const { body } = program
  const source = quote + from + quote
  const statement = isCommonJs
    ? `const ${name} = require(${source})`
    : `import ${name} from ${source}`
  const hasSemicolons = body.some((each) => textOf(text, each).endsWith(';'))
  const line = hasSemicolons ? `${statement};` : statement
  const lineEnd = lineEndOf(text)

  const firstOther = body.findIndex((each) => !isImport(each, text))
  const previous = body[firstOther - 1] ?? program.directives.at(-1) ?? program.interpreter
  if (previous) {
    const offset = skipRestOfLine(text, spanOf(previous).end)
    const endsLine = /^[ \t]*\r?\n/.test(text.slice(offset))
    return endsLine ? insertAt(text, offset, lineEnd + line) : undefined
  }
  // A comment such as `// @ts-check` must stay first, and a JSDoc type with its statement.
  const [header = ''] = /^(?:\/\/.*\r?\n)*/.exec(text) ?? []
  return insertAt(text, header.length, line + lineEnd + lineEnd)
}

function editWithImport(
  text: string,
  wanted: Import,
  edit: (config: ConfigModule) => Edited,
): Edited {
  const config = parseConfigModule(text)
  if (config?.words.includes(wanted.from)) return text
  if (!config || config.words.includes(wanted.name)) return undefined
  const edited = edit(config)
  return edited && addImport(edited, wanted)
}

/** Imports a function, and adds its call to the array under a key, such as `plugins`. */
export function addCallToArray(text: string, key: string, wanted: Import): Edited {
  return editWithImport(text, wanted, () => appendToKey(text, key, `${wanted.name}()`))
}

/** Imports a function, and passes the whole export through it. */
export function wrapExport(text: string, wanted: Import): Edited {
  return editWithImport(text, wanted, ({ exported }) => {
    if (exported.type.endsWith('Declaration')) return undefined
    const { start, end } = spanOf(exported)
    return insertAt(insertAt(text, end, ')'), start, `${wanted.name}(`)
  })
}

export function addStringToArray(text: string, key: string, value: string): Edited {
  const config = parseConfigModule(text)
  if (!config) return undefined
  if (config.words.includes(value)) return text
  return appendToKey(text, key, config.quote + value + config.quote)
}

/**
 * Adds a key with a string. Another value that is there already is the user's, and gives nothing.
 */
export function addString(text: string, key: string, value: string): Edited {
  return editObjects(text, (object, config) => {
    const present = findValue(object, key, config.text)
    if (present !== 'absent')
      return present?.type === 'StringLiteral' && present.value === value ? config.text : undefined
    const member = `${key}: ${config.quote}${value}${config.quote}`
    return appendItem(config.text, listOf(object, object.properties), member)
  })
}
