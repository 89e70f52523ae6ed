import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { reasonOf } from '@samm/compiler/disk.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { MOST_ISSUES_OF_A_FILE } from '@samm/core/emit/validator/at-run-time.ts'
import { decodeFile } from '@samm/core/parse/decode.ts'
import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'
import { parseExactJson } from '@samm/core/payload/exact-json.ts'
import type { LenientResult, PayloadIssue, Validator } from '@samm/runtime/validation.ts'
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'

export interface PayloadReport {
  /** From the working directory. */
  readonly path: string
  readonly text?: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Reads a payload from a file, or for `-` from standard input, and checks it. */
export async function verifyPayloadFile(
  file: string,
  validator: Validator<unknown>,
): Promise<PayloadReport> {
  const path = file === '-' ? '<stdin>' : shownPath(resolve(file), process.cwd())
  let bytes: Uint8Array
  try {
    bytes = await (file === '-' ? buffer(process.stdin) : readFile(file))
  } catch (error) {
    const fault = diagnostic('unreadable-payload', { reason: reasonOf(error) }, { path })
    return { path, diagnostics: [fault] }
  }
  const { text, diagnostics } = decodeFile(bytes, path)
  return { path, text, diagnostics: [...diagnostics, ...checkPayload(text, path, validator)] }
}

/** The faults of a JSON text as a payload, each at its place. */
function checkPayload(text: string, path: string, validator: Validator<unknown>): Diagnostic[] {
  let value: unknown
  try {
    value = parseExactJson(text)
  } catch (error) {
    return [describeSyntaxError(text, path, error as Error)]
  }
  const result: Partial<LenientResult<unknown>> = validator.validate(value)
  const { issues = [], warnings = [], truncated, warningsTruncated } = result
  const findings = [
    ...issues.map((issue) => ({ rule: 'invalid-payload' as const, issue })),
    ...warnings.map((issue) => ({ rule: 'tolerated-payload' as const, issue })),
  ]
  if (!findings.length) return []
  const tree = tryParseTree(text, [])
  const lineStarts = lineStartsOf(text)
  const diagnostics = findings
    .map((finding) => ({ ...finding, span: spanOf(tree && findNode(tree, finding.issue)) }))
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ rule, issue, span }) =>
      diagnostic(rule, issue, {
        ...locationIn(path, lineStarts, span),
        ...(issue.property?.urn && { element: issue.property.urn }),
      }),
    )
  if (!truncated && !warningsTruncated) return diagnostics
  const notice = diagnostic('more-payload-issues', { limit: MOST_ISSUES_OF_A_FILE }, { path })
  return [notice, ...diagnostics]
}

function spanOf(node: Node | undefined): { start: number; end: number } {
  if (!node) return { start: 0, end: 1 }
  // The bracket stands for an object or array, which may fill many screens.
  const length = node.children ? 1 : node.length
  return { start: node.offset, end: node.offset + length }
}

function describeSyntaxError(text: string, path: string, { message }: Error): Diagnostic {
  const errors: ParseError[] = []
  tryParseTree(text, errors)
  const [first] = errors
  if (!first) return diagnostic('payload-syntax', { reason: message }, { path })
  const span = { start: first.offset, end: first.offset + first.length }
  const words = printParseErrorCode(first.error).split(/(?<=[a-z])(?=[A-Z])/)
  const reason = words.join(' ').toLowerCase()
  return diagnostic('payload-syntax', { reason }, locationIn(path, lineStartsOf(text), span))
}

/** Gives nothing for a text that is nested more deeply than the stack allows. */
function tryParseTree(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true })
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** The value that an issue is about, or the object that lacks it. */
function findNode(tree: Node, { path }: PayloadIssue): Node {
  let node = tree
  for (const key of path) node = childOf(node, key) ?? node
  return node
}

function childOf({ children = [] }: Node, key: PropertyKey): Node | undefined {
  if (typeof key === 'number') return children[key]
  // Of two equal keys the last counts, as in `JSON.parse`.
  const member = children.findLast((each) => each.children?.[0]?.value === key)
  return member?.children?.[1]
}
