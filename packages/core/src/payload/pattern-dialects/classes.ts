import { LIMITS } from '../../vocabulary/limits.ts'
import { readEscape } from './escapes.ts'
import { codeOf } from './ranges.ts'
import type { Scanner } from './scanner.ts'
import { complementOf, malformed, setOf, unionOf, type CharacterSet } from './syntax.ts'

/**
 * Reads a class after its `[`, where classes nest: Java's unions and `&&`, and XPath's subtraction.
 */
export function readNestedClass(scanner: Scanner, depth = 0): CharacterSet {
  if (depth > LIMITS.nesting) throw malformed('its classes are nested too deeply')
  const isNegated = scanner.take('^')
  /** The unions on the sides of each `&&`. */
  const operands: CharacterSet[][] = []
  let members: CharacterSet[] = []
  let subtracted: CharacterSet | undefined

  // Java takes a bracket that comes first as itself.
  if (scanner.sees(']')) members.push(readMember(scanner, true))
  while (!takeEnd(scanner)) {
    if (scanner.take('&&')) {
      operands.push(members)
      members = []
    } else if (scanner.take('[')) {
      members.push(readNestedClass(scanner, depth + 1))
    } else if (members.length > 0 && scanner.take('-[')) {
      const inner = readNestedClass(scanner, depth + 1)
      // XPath subtracts only at the end of a class. Elsewhere this is Java's hyphen and union.
      if (scanner.sees(']')) subtracted = inner
      else members.push(setOf('-'), inner)
    } else {
      members.push(readMember(scanner, true))
    }
  }

  const listed = intersectAll([...operands, members])
  const set = isNegated ? complementOf(listed) : listed
  return subtracted ? { kind: 'intersection', left: set, right: complementOf(subtracted) } : set
}

/** Reads a class after its `[`, as JavaScript does: it ends at the first `]`. */
export function readFlatClass(scanner: Scanner): CharacterSet {
  const isNegated = scanner.take('^')
  const members: CharacterSet[] = []
  while (!takeEnd(scanner)) {
    if (scanner.sees('[')) scanner.noteJavaScriptOnly('a [ in a class without a backslash')
    members.push(readMember(scanner, false))
  }
  if (!members.length) scanner.noteJavaScriptOnly('an empty class')
  const set: CharacterSet = { kind: 'union', members }
  return isNegated ? complementOf(set) : set
}

function takeEnd(scanner: Scanner): boolean {
  scanner.skipComments()
  if (scanner.isAtEnd) throw malformed('unterminated character class')
  return scanner.take(']')
}

function intersectAll(operands: readonly CharacterSet[][]): CharacterSet {
  if (operands.length > LIMITS.nesting) throw malformed('a class has too many &&')
  const [first = unionOf(), ...others] = operands
    .filter((members) => members.length > 0)
    .map((members): CharacterSet => ({ kind: 'union', members }))
  return others.reduce((left, right) => ({ kind: 'intersection', left, right }), first)
}

/** A character, a range, or an escape such as `\d`. After such an escape, a hyphen is itself. */
function readMember(scanner: Scanner, classesNest: boolean): CharacterSet {
  const first = readCharacter(scanner)
  if (typeof first !== 'number') return first
  const isLoneHyphen = scanner.sees('-]') || (classesNest && scanner.sees('-['))
  if (isLoneHyphen || !scanner.take('-')) return scanner.setOfRange([first, first])

  const last = readCharacter(scanner)
  if (typeof last !== 'number') {
    scanner.noteJavaScriptOnly('a range that ends in a class')
    return unionOf(scanner.setOfRange([first, first]), setOf('-'), last)
  }
  if (last < first) throw malformed('range out of order in character class')
  return scanner.setOfRange([first, last])
}

function readCharacter(scanner: Scanner): CharacterSet | number {
  if (scanner.take('\\b')) {
    scanner.noteJavaScriptOnly('\\b in a class')
    return codeOf('\b')
  }
  if (scanner.isAtEnd) throw malformed('unterminated character class')
  return scanner.take('\\') ? readEscape(scanner) : codeOf(scanner.next())
}
