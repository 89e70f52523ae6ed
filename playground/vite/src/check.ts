import { validate } from 'aspect:Movement/validator'
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser'

/** An issue with its place in the text. */
export interface Finding {
  /** A fault in the JSON itself has none. */
  readonly path?: readonly (string | number)[]
  readonly message: string
  readonly line: number
  readonly offset: number
  readonly length: number
}

/** The node at `path`, or the nearest one around it where a key is missing. */
const nodeAt = (tree: Node, path: readonly (string | number)[]): Node =>
  findNodeAtLocation(tree, [...path]) ?? nodeAt(tree, path.slice(0, -1))

/** `payload` is missing while the text is no JSON. */
export function check(text: string): { payload?: unknown; findings: Finding[] } {
  const placeOf = ({ offset, length }: Node | ParseError) => ({
    offset,
    length,
    line: text.slice(0, offset).split('\n').length,
  })
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { disallowComments: true })!
  const [error] = errors
  if (error) {
    const reason = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    return { findings: [{ message: `This is no JSON: ${reason}.`, ...placeOf(error) }] }
  }
  const payload: unknown = JSON.parse(text)
  const { issues = [] } = validate(payload)
  return {
    payload,
    findings: issues.map(({ path, message }) => ({
      path,
      message,
      ...placeOf(nodeAt(tree, path)),
    })),
  }
}
