import { resolveProperty } from './properties.ts'
import { codeOf, parseRanges } from './ranges.ts'
import type { Scanner } from './scanner.ts'
import { complementOf, malformed, setOf, unsupported, type CharacterSet } from './syntax.ts'
import { findUnicodeEscape } from './unicode-classes.ts'

const XML_NAME_START =
  ':A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f' +
  '\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}'
const XML_NAME = `-.0-9\xb7\u0300-\u036f\u203f-\u2040${XML_NAME_START}`

/** By the letter after the backslash. Its capital stands for all other characters. */
const CLASSES = new Map<string, CharacterSet>([
  // These three mean what they mean in a pattern that needs no translation.
  ['d', { kind: 'escape', source: '\\d', ranges: parseRanges('0-9') }],
  ['w', { kind: 'escape', source: '\\w', ranges: parseRanges('0-9A-Z_a-z') }],
  ['s', { kind: 'escape', source: '\\s' }],
  // Java's horizontal and vertical white space.
  ['h', setOf('\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000')],
  ['v', setOf('\n-\r\x85\u2028\u2029')],
  // XPath's characters of XML names.
  ['i', setOf(XML_NAME_START)],
  ['c', setOf(XML_NAME)],
])

const CONTROLS = new Map(Object.entries({ t: 0x09, n: 0x0a, f: 0x0c, r: 0x0d, a: 0x07, e: 0x1b }))

/** Reads what follows a backslash, inside a class or outside. A number is one code point. */
export function readEscape(scanner: Scanner): CharacterSet | number {
  const code = readCodePoint(scanner)
  if (code !== undefined) return code

  const character = scanner.next()
  if (!character) throw malformed('it ends with a backslash')
  if (!/[A-Za-z0-9]/.test(character)) return codeOf(character)

  const letter = character.toLowerCase()
  const set = letter === 'p' ? readProperty(scanner) : findClass(letter, scanner)
  if (set) return character === letter ? set : complementOf(set)
  const control = CONTROLS.get(character)
  if (control === undefined) throw unsupported(`\\${character} in this place`)
  return control
}

function findClass(letter: string, scanner: Scanner): CharacterSet | undefined {
  const widened = scanner.flags.has('U') ? findUnicodeEscape(letter) : undefined
  return widened ?? CLASSES.get(letter)
}

function readProperty(scanner: Scanner): CharacterSet {
  const [, inBraces, letter] = scanner.match(/\{([^}]*)\}|([A-Z])/y) ?? []
  const name = inBraces ?? letter
  if (name === undefined) throw malformed('\\p needs the name of a class in braces')
  return resolveProperty(name, scanner)
}

/** Reads a character that is given by its number. */
function readCodePoint(scanner: Scanner): number | undefined {
  const [, high, low] =
    scanner.match(/u([dD][89abAB]\p{AHex}{2})\\u([dD][c-fC-F]\p{AHex}{2})/uy) ?? []
  if (high && low) return codeOf(String.fromCharCode(parseInt(high, 16), parseInt(low, 16)))

  const [hex] = scanner.match(/x\p{AHex}{2}|u\p{AHex}{4}|[xu]\{\p{AHex}+\}/uy) ?? []
  if (hex) {
    if (hex.startsWith('u{')) scanner.noteJavaScriptOnly(`\\${hex}`)
    const code = parseInt(hex.replace(/[xu{}]/g, ''), 16)
    if (code > 0x10ffff) throw malformed(`\\${hex} is no character`)
    return code
  }

  const [octal] = scanner.match(/0(?:[0-3][0-7]{2}|[0-7]{0,2})/y) ?? []
  if (octal === '0') scanner.noteJavaScriptOnly('\\0')
  if (octal) return parseInt(octal, 8)

  // `\cM` is a control character in Java. Beside XPath's `\i`, it is XPath's `\c` and a letter.
  const [, control] = scanner.match(/c([A-Z])(?<!\\i.*)/sy) ?? []
  return control ? codeOf(control) - codeOf('@') : undefined
}
