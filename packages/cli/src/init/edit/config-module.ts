// Reads a configuration in JavaScript or TypeScript, as far as that is certain without running it.
import { parse } from '@babel/parser'
import type { Node, ObjectExpression, Program } from '@babel/types'
import type { Span } from './list.ts'

interface Token extends Span {
  readonly type: { readonly label?: string }
  readonly value?: unknown
}

export interface ConfigModule {
  readonly text: string
  readonly program: Program
  /** What follows `export default` or `module.exports =`. */
  readonly exported: Node
  readonly isCommonJs: boolean
  /** The names, strings and signs of the code, without its comments. */
  readonly words: readonly unknown[]
  /** The quote that the file's strings have. */
  readonly quote: string
}

export const spanOf = ({ start, end }: Node): Span => ({ start: start ?? 0, end: end ?? 0 })

export function textOf(text: string, node: Node): string {
  const { start, end } = spanOf(node)
  return text.slice(start, end)
}

function findExports(text: string, program: Program): Node[] {
  return program.body.flatMap((statement): Node[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
    if (statement.type !== 'ExpressionStatement') return []
    const { expression } = statement
    if (expression.type !== 'AssignmentExpression') return []
    return textOf(text, expression.left) === 'module.exports' ? [expression.right] : []
  })
}

/** Nothing for a text with a syntax error, or without exactly one export. */
export function parseConfigModule(text: string): ConfigModule | undefined {
  let file
  try {
    file = parse(text, {
      sourceType: 'unambiguous',
      plugins: ['typescript'],
      tokens: true,
      createParenthesizedExpressions: true,
    })
  } catch {
    return undefined
  }
  const { program } = file
  const [exported, ...more] = findExports(text, program)
  if (!exported || more.length) return undefined
  const tokens = (file.tokens ?? []) as Token[]
  const firstString = tokens.find(({ type }) => type.label === 'string')
  return {
    text,
    program,
    exported,
    isCommonJs: program.sourceType === 'script',
    words: tokens.filter(({ type }) => type.label).map(({ type, value }) => value ?? type.label),
    quote: firstString ? text.charAt(firstString.start) : "'",
  }
}

/**
 * The value of a constant at the top level. One that is used elsewhere too may be changed there.
 */
function findConstant(name: string, { program, words }: ConfigModule): Node | undefined {
  const declarator = program.body
    .flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    )
    .find(({ id }) => id.type === 'Identifier' && id.name === name)
  const uses = words.filter((word, index) => word === name && isUse(words, index))
  return uses.length <= 2 ? (declarator?.init ?? undefined) : undefined
}

/** `{ config: tsconfig }` and `a.config` hold the word, but do not use the constant. */
function isUse(words: readonly unknown[], index: number): boolean {
  return words[index - 1] !== '.' && (words[index + 1] !== ':' || words[index - 1] === 'const')
}

/** Looks through parentheses, type assertions and constants. */
export function unwrap(node: Node | undefined, config: ConfigModule): Node | undefined {
  switch (node?.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return unwrap(node.expression, config)
    case 'Identifier': {
      const value = findConstant(node.name, config)
      return value?.type === 'Identifier' ? undefined : unwrap(value, config)
    }
    default:
      return node
  }
}

/** What a function returns, if it has one way to end. */
function findReturned(body: Node, { text }: ConfigModule): Node | undefined {
  if (body.type !== 'BlockStatement') return body
  const last = body.body.at(-1)
  if (last?.type !== 'ReturnStatement') return undefined
  const returnsEarlier = body.body
    .slice(0, -1)
    .some((each) => /\breturn\b/.test(textOf(text, each)))
  // A name could be a local one.
  return returnsEarlier || last.argument?.type === 'Identifier'
    ? undefined
    : (last.argument ?? undefined)
}

/** These give back their last argument, or add to it. */
const HELPERS = /^(define(\w*Config|Project)|merge(Config)?|createJestConfig)$/

/**
 * The object literals that the export consists of: several for an array. None if that is not sure.
 */
export function findConfigObjects(
  config: ConfigModule,
  from: Node | undefined = config.exported,
): ObjectExpression[] {
  const inside = (inner: Node | null | undefined): ObjectExpression[] =>
    inner ? findConfigObjects(config, inner) : []
  const node = unwrap(from, config)
  switch (node?.type) {
    case 'ObjectExpression':
      return [node]
    case 'CallExpression':
      return HELPERS.test(textOf(config.text, node.callee)) ? inside(node.arguments.at(-1)) : []
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return inside(findReturned(node.body, config))
    case 'ArrayExpression': {
      const members = node.elements.map(inside)
      return members.every((objects) => objects.length) ? members.flat() : []
    }
    default:
      return []
  }
}
