import { compareText } from '../diagnostics/compare-text.ts'

/** The comments that travel with one line. Each starts with its `#`. */
export interface Commented {
  readonly above?: readonly string[]
  readonly beside?: string
}

/** The comments just inside a pair of brackets. */
export interface Bracketed {
  /** On the line of the opening bracket. */
  readonly opening?: string
  /** On lines of their own, after the last member. */
  readonly closing?: readonly string[]
}

/** A term as it is spelt, a list, or an anonymous node. */
export type Piece = string | ListPiece | NodePiece

export interface ListPiece extends Bracketed {
  readonly items: readonly Item[]
}

export interface NodePiece extends Bracketed {
  readonly attributes: readonly Attribute[]
}

export interface Item extends Commented {
  readonly value: Piece
}

export interface Attribute extends Item {
  readonly predicate: string
}

export interface Statement {
  readonly subject: Item
  readonly attributes: readonly Attribute[]
  readonly below?: readonly string[]
}

const INDENT = '   '
const WIDTH = 120

const hasComment = ({ above, beside }: Commented): boolean => Boolean(above?.length || beside)
export const withComment = (code: string, comment: string | undefined): string =>
  comment ? `${code} ${comment}` : code
const linesOf = (comments: readonly string[] | undefined, indent: string): string =>
  (comments ?? []).map((each) => `${indent}${each}\n`).join('')
const leadOf = (member: Item | Attribute): string =>
  'predicate' in member ? `${member.predicate} ` : ''

const partsOf = (
  piece: ListPiece | NodePiece,
): { open: string; members: readonly Item[]; separator: string; close: string } =>
  'items' in piece
    ? { open: '(', members: piece.items, separator: '', close: ')' }
    : { open: '[', members: piece.attributes, separator: ' ;', close: ']' }

/** The piece on one line, unless it needs more than `room` or holds a comment or a line break. */
function printOnOneLine(piece: Piece, room: number): string | undefined {
  if (typeof piece === 'string') {
    return piece.length <= room && !piece.includes('\n') ? piece : undefined
  }
  if (piece.opening || piece.closing?.length) return undefined
  const { open, members, separator, close } = partsOf(piece)
  let line = open
  for (const [index, member] of members.entries()) {
    line += `${index ? separator : ''} ${leadOf(member)}`
    if (hasComment(member)) return undefined
    const value = printOnOneLine(member.value, room - line.length - ' )'.length)
    if (value === undefined) return undefined
    line += value
  }
  return `${line} ${close}`
}

function printPiece(piece: Piece, indent: string, room: number): string {
  if (typeof piece === 'string') return piece
  const line = printOnOneLine(piece, room)
  if (line !== undefined) return line
  const { open, members, separator, close } = partsOf(piece)
  const inner = indent + INDENT
  const body = members.map((member, index) =>
    printMember(member, inner, index < members.length - 1 ? separator : ''),
  )
  const firstLine = `${withComment(open, piece.opening)}\n`
  return firstLine + body.join('') + linesOf(piece.closing, inner) + indent + close
}

function printMember(member: Item | Attribute, indent: string, end: string): string {
  const start = indent + leadOf(member)
  const code = start + printPiece(member.value, indent, WIDTH - start.length - end.length) + end
  return `${linesOf(member.above, indent)}${withComment(code, member.beside)}\n`
}

/** As SAMM's guidelines lay it out: the class beside the subject, then one attribute a line. */
export function printStatement({ subject, attributes, below }: Statement): string {
  const endOf = (index: number): string => (index === attributes.length - 1 ? ' .' : ' ;')
  const [first] = attributes
  const lines = attributes.map((attribute, index) => printMember(attribute, INDENT, endOf(index)))
  const head = printMember(subject, '', first ? '' : ' .')
  const startsWithClass = first?.predicate === 'a' && !first.above?.length && !subject.beside
  const text = startsWithClass
    ? `${head.trimEnd()} ${lines.join('').trimStart()}`
    : head + lines.join('')
  return text + linesOf(below, INDENT)
}

const USUAL_PREFIXES = [
  '',
  'samm',
  'bamm',
  'samm-c',
  'bamm-c',
  'samm-e',
  'bamm-e',
  'unit',
  'rdf',
  'rdfs',
  'xsd',
]

/** The model's own prefix, then those that SAMM prescribes, then the others by name. */
export function comparePrefixes(a: string, b: string): number {
  const rankOf = (name: string): number =>
    USUAL_PREFIXES.includes(name) ? USUAL_PREFIXES.indexOf(name) : USUAL_PREFIXES.length
  return rankOf(a) - rankOf(b) || compareText(a, b)
}
