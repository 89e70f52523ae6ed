import { diagnostic, type Diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'
import type { PayloadIssue, Validator } from '@samm/runtime/validation.ts'
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'

/** The faults of a JSON text as a payload, each at its place. */
export function checkPayload(
  text: string,
  path: string,
  validator: Validator<unknown>,
): Diagnostic[] {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    return [syntaxFault(text, path, error as Error)]
  }
  const { issues } = validator.validate(value)
  if (!issues) return []
  const [tree, lineStarts] = [treeOf(text, []), lineStartsOf(text)]
  return issues
    .map((issue) => {
      const node = tree && nodeAt(tree, issue)
      const start = node?.offset ?? 0
      // The bracket stands for an object or array, which may fill many screens.
      const end = start + (!node || node.children ? 1 : node.length)
      return diagnostic('invalid-payload', issue, {
        ...locationIn(path, lineStarts, { start, end }),
        ...(issue.property?.urn && { element: issue.property.urn }),
      })
    })
    .sort((a, b) => a.line! - b.line! || a.column! - b.column!)
}

function syntaxFault(text: string, path: string, { message }: Error): Diagnostic {
  const errors: ParseError[] = []
  treeOf(text, errors)
  const [first] = errors
  if (!first) return diagnostic('payload-syntax', { reason: message }, { path })
  const place: Location = locationIn(path, lineStartsOf(text), {
    start: first.offset,
    end: first.offset + first.length,
  })
  return diagnostic(
    'payload-syntax',
    {
      reason: printParseErrorCode(first.error)
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase(),
    },
    place,
  )
}

/** Nothing for a text that is nested more deeply than the stack allows. */
function treeOf(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true })
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** The value that an issue is about, or the object that lacks it. Of two equal keys the last counts, as in `JSON.parse`. */
function nodeAt(tree: Node, { path }: PayloadIssue): Node {
  return path.reduce((node, key) => {
    const inner =
      typeof key === 'number'
        ? node.children?.[key]
        : node.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1]
    return inner ?? node
  }, tree)
}
