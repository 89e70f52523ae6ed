// Java's classes as they are under the flag `U`, or with `Is` before their names.
import { complementOf, setOf, unionOf, type CharacterSet } from './syntax.ts'

export const property = (name: string): CharacterSet => ({ kind: 'escape', source: `\\p{${name}}` })

const anyOf = (...names: string[]): CharacterSet => unionOf(...names.map(property))

const WORD_PROPERTIES = ['Alphabetic', 'M', 'Nd', 'Pc', 'Join_Control']
const GRAPHIC = complementOf(anyOf('Z', 'Cc', 'Cs', 'Cn'))

/** By the POSIX name in lower case. */
export const UNICODE_CLASSES: ReadonlyMap<string, CharacterSet> = new Map(
  Object.entries({
    alnum: anyOf('Alphabetic', 'Nd'),
    alpha: property('Alphabetic'),
    blank: unionOf(property('Zs'), setOf('\t')),
    cntrl: property('Cc'),
    digit: property('Nd'),
    graph: GRAPHIC,
    lower: property('Lowercase'),
    print: unionOf(GRAPHIC, property('Zs')),
    punct: property('P'),
    space: property('White_Space'),
    upper: property('Uppercase'),
    word: anyOf(...WORD_PROPERTIES),
    xdigit: anyOf('Nd', 'Hex_Digit'),
  }),
)

const ESCAPED_CLASSES: Readonly<Record<string, string>> = { d: 'digit', s: 'space', w: 'word' }

/** For `\d`, `\s` and `\w`, by their letter. */
export const findUnicodeEscape = (letter: string): CharacterSet | undefined =>
  UNICODE_CLASSES.get(ESCAPED_CLASSES[letter] ?? '')

const WORD = `[${WORD_PROPERTIES.map((name) => `\\p{${name}}`).join('')}]`

export const UNICODE_BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`
