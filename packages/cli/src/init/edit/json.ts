import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import { appendItem, indentUnitOf, type Span } from './list.ts'

type JsonValue = string | readonly string[]

function parse(text: string): Node | undefined {
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  return errors.length ? undefined : tree
}

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })

/**
 * The value at a path, in JSON that may have comments. Nothing if it is absent or the text faulty.
 */
export function readJson(text: string, path: readonly string[] = []): unknown {
  const tree = parse(text)
  const node = tree && findNodeAtLocation(tree, [...path])
  return node && getNodeValue(node)
}

function printMember([key, ...rest]: readonly string[], value: JsonValue, unit: string): string {
  if (!rest.length) return `${JSON.stringify(key)}: ${JSON.stringify(value)}`
  const inner = printMember(rest, value, unit).replace(/^/gm, unit)
  return `${JSON.stringify(key)}: {\n${inner}\n}`
}

/** Sets a value, and leaves all other text as it is. Nothing if the text has another form. */
export function setJson(
  text: string,
  path: readonly string[],
  value: JsonValue,
): string | undefined {
  let node = parse(text)
  for (const [depth, key] of path.entries()) {
    if (node?.type !== 'object') return undefined
    const child: Node | undefined = findNodeAtLocation(node, [key])
    if (!child) {
      const list = { ...spanOf(node), items: (node.children ?? []).map(spanOf) }
      return appendItem(text, list, printMember(path.slice(depth), value, indentUnitOf(text)))
    }
    node = child
  }
  if (!node) return undefined
  const { start, end } = spanOf(node)
  return text.slice(0, start) + JSON.stringify(value) + text.slice(end)
}

/** As `setJson`, but another value that is there already is the user's, and gives nothing. */
export function addJson(
  text: string,
  path: readonly string[],
  value: JsonValue,
): string | undefined {
  const present = readJson(text, path)
  if (present === undefined) return setJson(text, path, value)
  return JSON.stringify(present) === JSON.stringify(value) ? text : undefined
}
