import type { Node } from '@samm/core/migrate/graph.ts'
import { lineAt, type Span } from '@samm/core/parse/lines.ts'
import { isOneOf, type Token } from '@samm/core/parse/tokens.ts'
import { rdf } from '@samm/core/vocabulary/terms.ts'
import type { Draft } from '../../text/draft.ts'
import { nameAt } from '../../text/names.ts'

/** What may be written at the cursor, by the grammar. */
interface Expectation {
  readonly expects: 'element' | 'attribute' | 'value' | 'data type' | 'punctuation' | 'nothing'
  /** The element, or the anonymous node, that the cursor is in. */
  readonly node?: Node
  /** The attribute whose value is expected. */
  readonly predicate?: string
  readonly isInList?: boolean
}

export interface Place extends Expectation {
  /** The start of the word that is being typed. The draft has read that word too. */
  readonly typedAt: number
}

const WORD_END = /[\s;,()[\]"'<>^]/

/** What has been typed of the word at the cursor. It may be a unit's symbol, such as km/h. */
export function typedBefore(text: string, offset: number): Span {
  let start = offset
  while (start > 0 && !WORD_END.test(text.charAt(start - 1))) start--
  return { start, end: offset }
}

/** Whether the cursor is in a comment, a text or an IRI, even one that is not closed yet. */
function isInProse({ tree, tokens }: Draft, offset: number): boolean {
  if (tree.comments.some(({ start, end }) => start < offset && offset <= end)) return true
  const last = tokens.findLast(({ start }) => start < offset)
  if (!last || !/["'<]/.test(tree.text.charAt(last.start))) return false
  if (last.type !== 'unreadable') return offset < last.end
  return lineAt(tree.lineStarts, last.start) === lineAt(tree.lineStarts, offset)
}

const iriOf = ({ names }: Draft, token: Token): string | undefined =>
  token.type === 'abbreviation' ? rdf.type : nameAt(names, token.end - 1)?.iri

function afterTerm(place: Expectation, token: Token, draft: Draft): Expectation {
  if (place.isInList) return place
  if (place.expects === 'value') return { ...place, expects: 'punctuation' }
  const iri = iriOf(draft, token)
  if (place.expects === 'element') {
    return { expects: 'attribute', node: draft.document.named.get(iri ?? '') }
  }
  // After a value, a name is an attribute whose ";" is still missing.
  const isAttribute = isOneOf(token, 'abbreviation', 'prefixed', 'IRI')
  return isAttribute ? { ...place, expects: 'value', predicate: iri } : place
}

/** Follows the tokens of one statement. Brackets put the place around them on a stack. */
function placeAfter(tokens: readonly Token[], draft: Draft): Expectation {
  const outer: Expectation[] = []
  let place: Expectation = { expects: 'element' }
  for (const token of tokens) {
    if (isOneOf(token, '[', '(')) outer.push(afterTerm(place, token, draft))
    switch (token.type) {
      case '[':
        place = {
          expects: 'attribute',
          node: draft.document.nodes.find(({ start }) => start === token.start),
        }
        break
      case '(':
        place = { ...place, expects: 'value', isInList: true }
        break
      case ']':
      case ')':
        place = outer.pop() ?? place
        break
      case ';':
        place = { expects: 'attribute', node: place.node }
        break
      case ',':
        place = { ...place, expects: 'value' }
        break
      case '.':
        place = { expects: 'element' }
        break
      default:
        place = afterTerm(place, token, draft)
    }
  }
  return place
}

function findExpectation(draft: Draft, typed: Span): Expectation {
  const { tree, tokens } = draft
  if (isInProse(draft, typed.end)) return { expects: 'nothing' }
  if (tree.text.endsWith('^^', typed.start)) return { expects: 'data type' }
  const statement = tree.statements.findLast(({ start }) => start < typed.start)
  if (statement?.kind !== 'block') return { expects: 'element' }
  const before = tokens.filter(({ start }) => statement.start <= start && start < typed.start)
  const place = placeAfter(before, draft)
  const lineOf = (offset = 0): number => lineAt(tree.lineStarts, offset)
  const isOnNewLine = lineOf(before.at(-1)?.end) < lineOf(typed.start)
  const lacksSemicolon = place.expects === 'punctuation' && isOnNewLine
  return lacksSemicolon ? { expects: 'attribute', node: place.node } : place
}

export const findPlace = (draft: Draft, typed: Span): Place => ({
  ...findExpectation(draft, typed),
  typedAt: typed.start,
})
