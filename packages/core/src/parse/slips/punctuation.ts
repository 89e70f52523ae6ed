// Slips in the signs between words. The parser often stops some way after one of these.
import { isOneOf, type Token } from '../tokens.ts'
import { adding, replacing, type Advice, type Slip, type SyntaxFault } from './context.ts'

const CLOSING: Readonly<Record<string, string>> = { '[': ']', '(': ')' }

/** `:name a ...`, or a name that is not indented and is no attribute. */
function startsElement(fault: SyntaxFault, name: Token | undefined, next?: Token): boolean {
  if (!name) return false
  if (isOneOf(name, '@prefix', 'PREFIX', 'eof')) return true
  if (!isOneOf(name, 'prefixed', 'IRI') || fault.isAttribute(name)) return false
  return fault.isAttribute(next) || fault.startsLine(name)
}

function dotForSemicolon(fault: SyntaxFault): string | Advice | undefined {
  const { found, read, earlier, isAttribute, textOf, lineOf } = fault
  const [subject = found] = read
  if (!isAttribute(subject)) return undefined
  if (!earlier || earlier.isDirective) return `Write the element's name before ${textOf(subject)}.`
  const advice = `The "." on line ${lineOf(earlier.end)} should be ";"`
  return replacing(
    earlier.end,
    ';',
    `${advice}, since ${textOf(subject)} goes on with the element.`,
  )
}

function semicolonForDot(fault: SyntaxFault): string | Advice | undefined {
  const { found, read, ahead, bracket, textOf, lineOf } = fault
  const index = read.findLastIndex((token) => token.type === ';')
  const semicolon = read[index]
  const [name, next] = [...read.slice(index + 1, index + 3), found, ...ahead.slice(0, 1)]
  if (!semicolon || !name || !startsElement(fault, name, next)) return undefined
  if (bracket) return bracket.start < semicolon.start ? describeUnclosed(fault, bracket) : undefined
  const advice = `The ";" on line ${lineOf(semicolon)} should be "."`
  const reason =
    name.type === 'eof' ? 'the element ends there' : `${textOf(name)} starts something new`
  return replacing(semicolon, '.', `${advice}, since ${reason}.`)
}

function commaForSemicolon(fault: SyntaxFault): Advice | undefined {
  const { found, read, isAttribute, lineOf } = fault
  const [comma, attribute] = isAttribute(found) ? [read.at(-1), found] : read.slice(-2)
  if (comma?.type !== ',' || !isAttribute(attribute)) return undefined
  const hint = `The "," on line ${lineOf(comma)} should be ";", since another attribute follows.`
  return replacing(comma, ';', hint)
}

function colonForSemicolon(fault: SyntaxFault): Advice | undefined {
  const { expected, found, ahead, isAttribute, textOf, lineOf } = fault
  if (!expected.startsWith('end') || textOf(found) !== ':' || !isAttribute(ahead[0]))
    return undefined
  return replacing(found, ';', `The ":" on line ${lineOf(found)} should be ";".`)
}

function commaForDot(fault: SyntaxFault): Advice | undefined {
  const { found, read, bracket, lineOf } = fault
  const [comma, name] = read.slice(-2)
  if (bracket || comma?.type !== ',' || !name || !fault.startsLine(name)) return undefined
  if (!startsElement(fault, name, found)) return undefined
  return replacing(comma, '.', `The "," on line ${lineOf(comma)} should be ".".`)
}

const describeUnclosed = ({ lineOf }: SyntaxFault, bracket: Token): string =>
  `The "${bracket.type}" on line ${lineOf(bracket)} lacks its "${CLOSING[bracket.type]}".`

/** Whether the open bracket is closed before the next element starts. */
function isClosedLater(fault: SyntaxFault): boolean {
  let depth = 1
  for (const [index, token] of fault.ahead.entries()) {
    if (isOneOf(token, '[', '(')) depth++
    if (isOneOf(token, ']', ')')) depth--
    if (depth === 0) return true
    if (fault.ahead[index + 1]?.type === 'abbreviation' && token.type === 'prefixed') return false
  }
  return false
}

function inBrackets(fault: SyntaxFault): string | Advice | undefined {
  const { found, read, ahead, bracket, isAttribute } = fault
  const isClosing = isOneOf(found, ']', ')')
  if (!bracket) return isClosing ? `This "${found.type}" closes nothing. Remove it.` : undefined

  const isList = bracket.type === '('
  const first = read[read.lastIndexOf(bracket) + 1] ?? found
  if (isList && isAttribute(first)) return 'An anonymous element stands in square brackets: [ ].'
  const isClass = /^[sb]amm(-c)?:[A-Z]/.test(fault.textOf(first))
  if (!isList && isClass && found.type === ';')
    return `The "a" is missing: [ a ${fault.textOf(first)}`
  const isMarked = found.type === ';' && isAttribute(ahead[0]) && read.at(-1) === first
  if (!isList && isMarked && !isAttribute(first))
    return `The attribute is missing: [ samm:property ${fault.textOf(first)} ; ... ]`
  if (!isList && !isAttribute(first) && isOneOf(first, 'prefixed', 'literal', '[')) {
    return 'A list stands in round brackets: ( ). Square brackets hold attributes.'
  }
  if (found.type === CLOSING[bracket.type]) return undefined
  if (isClosing || !isClosedLater(fault)) return describeUnclosed(fault, bracket)
  if (isList) return 'Only spaces stand between the members of a list.'
  if (found.type !== '.') return undefined
  if (isOneOf(ahead[0], ']')) return 'No "." stands before "]". Remove it.'
  return replacing(found, ';', 'Inside [ ], write ";" for this ".".')
}

function missingValue(fault: SyntaxFault): string | undefined {
  const { expected, found, read, isAttribute, textOf } = fault
  const previous = read.at(-1)
  const before = read.at(-2)
  if (!previous) return undefined
  if (expected === 'attribute') {
    return `Say what ${textOf(previous)} is, as in: ${textOf(previous)} a samm:Property`
  }
  if (expected !== 'value') {
    // An attribute without a value takes the next attribute as one.
    const isSwallowed = before && isAttribute(before) && isAttribute(previous)
    return isSwallowed ? `${textOf(before)} has no value.` : undefined
  }
  if (found.type === 'abbreviation') return 'An anonymous element starts with "[".'
  if (previous.type === ',') return 'Remove the "," after the last value.'
  if (read.length === 2 && before && !isAttribute(previous) && isOneOf(found, ';', '.')) {
    return `The "a" is missing: ${textOf(before)} a ${textOf(previous)}`
  }
  return isOneOf(found, ';', '.', ']', 'eof') ? `${textOf(previous)} has no value.` : undefined
}

function missingSign(fault: SyntaxFault): string | Advice | undefined {
  const { expected, found, read, ahead, isAttribute, lineOf } = fault
  const previous = read.at(-1)
  if (!previous || (expected !== 'end of statement' && expected !== 'end of node')) return undefined
  const line = lineOf(previous)
  if (isAttribute(found)) {
    return adding(';', previous, `A ";" is missing after the value on line ${line}.`)
  }
  if (startsElement(fault, found, ahead[0])) {
    return adding('.', previous, `A "." is missing at the end of line ${line}.`)
  }
  if (lineOf(found) > line) return `Look for a missing ";" or "." at the end of line ${line}.`
  return 'An attribute takes one value. Write several in a list ( ... ), or with "," between them.'
}

function spareSign({ expected, found, earlier, lineOf }: SyntaxFault): string | undefined {
  if (expected !== 'element' || !earlier || !isOneOf(found, '.', ';', ',')) return undefined
  return `The "." on line ${lineOf(earlier.end)} has ended the statement. Remove one of the signs.`
}

export const PUNCTUATION_SLIPS: readonly Slip[] = [
  dotForSemicolon,
  commaForSemicolon,
  colonForSemicolon,
  commaForDot,
  semicolonForDot,
  inBrackets,
  missingValue,
  missingSign,
  spareSign,
]
