import { findBlock, looseName } from './blocks.ts'
import type { Scanner } from './scanner.ts'
import { isLegalJavaScript, PatternError, setOf, unionOf, type CharacterSet } from './syntax.ts'
import { property, UNICODE_CLASSES } from './unicode-classes.ts'

/** Java's own names. Those from POSIX hold only ASCII characters. */
const JAVA_CLASSES = new Map(
  Object.entries({
    Lower: setOf('a-z'),
    Upper: setOf('A-Z'),
    Alpha: setOf('A-Za-z'),
    Digit: setOf('0-9'),
    Alnum: setOf('0-9A-Za-z'),
    XDigit: setOf('0-9A-Fa-f'),
    Punct: setOf('!-/:-@[-`{-~'),
    Graph: setOf('!-~'),
    Print: setOf(' -~'),
    Blank: setOf('\t '),
    Space: setOf('\t-\r '),
    Cntrl: setOf('\0-\x1f\x7f'),
    ASCII: setOf('\0-\x7f'),
    L1: setOf('\0-\xff'),
    LD: unionOf(property('L'), property('Nd')),
    javaLetter: property('L'),
    javaDigit: property('Nd'),
    javaLetterOrDigit: unionOf(property('L'), property('Nd')),
    javaAlphabetic: property('Alphabetic'),
    javaLowerCase: property('Lowercase'),
    javaUpperCase: property('Uppercase'),
    javaSpaceChar: property('Z'),
    javaWhitespace: setOf('\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000'),
    javaISOControl: property('Cc'),
    all: setOf('\0-\u{10ffff}'),
  }),
)

/** What Java means by a name after `Is`, in JavaScript's words. */
const BINARY_PROPERTIES = new Map(
  Object.entries({
    alphabetic: 'Alphabetic',
    assigned: 'Assigned',
    control: 'Cc',
    emoji: 'Emoji',
    ideographic: 'Ideographic',
    joincontrol: 'Join_Control',
    letter: 'L',
    lowercase: 'Lowercase',
    punctuation: 'P',
    titlecase: 'Lt',
    uppercase: 'Uppercase',
    whitespace: 'White_Space',
  }),
)

function findInJavaScript(name: string): CharacterSet | undefined {
  return isLegalJavaScript(`\\p{${name}}`, 'u') ? property(name) : undefined
}

function findCategory(name: string): CharacterSet | undefined {
  return /^(LC|[CLMNPSZ][a-z]?)$/.test(name) ? findInJavaScript(name) : undefined
}

/** Java ignores the case of a script's name, and JavaScript wants `Old_Italic`. */
function findScript(name: string): CharacterSet | undefined {
  const spelt = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase())
  return findInJavaScript(`Script=${spelt}`)
}

function findBlockSet(name: string): CharacterSet | undefined {
  const block = findBlock(name)
  return block && { kind: 'ranges', ranges: [block] }
}

function findBinaryProperty(name: string): CharacterSet | undefined {
  const loose = looseName(name)
  const known = BINARY_PROPERTIES.get(loose)
  if (known !== undefined) return property(known)
  return UNICODE_CLASSES.get(loose === 'hexdigit' ? 'xdigit' : loose)
}

function findInDialects(name: string): CharacterSet | undefined {
  const [key = '', value] = name.split('=')
  if (value !== undefined) {
    if (/^(sc|script)$/i.test(key)) return findScript(value)
    if (/^(blk|block)$/i.test(key)) return findBlockSet(value)
    return /^(gc|general_category)$/i.test(key) ? findCategory(value) : undefined
  }
  const rest = name.slice(2)
  if (name.startsWith('In')) return findBlockSet(rest)
  if (!name.startsWith('Is')) return JAVA_CLASSES.get(name) ?? findCategory(name)
  // `IsGreek` is a block in XPath, and a script in Java. SAMM prescribes XPath.
  return findCategory(rest) ?? findBlockSet(rest) ?? findBinaryProperty(rest) ?? findScript(rest)
}

/** Where case is ignored, Java lets a class of one case stand for all cases. */
function findIgnoringCase(name: string): CharacterSet | undefined {
  if (/^(Lower|Upper)$/.test(name)) return JAVA_CLASSES.get('Alpha')
  if (/^(Is|gc=)?L[lut]$/.test(name)) return property('LC')
  return /^(Is|java)(Lower|Upper|Title)(case)?$/i.test(name) ? property('Cased') : undefined
}

/** The characters of `\p{name}`. */
export function resolveProperty(name: string, scanner: Scanner): CharacterSet {
  const isWidened = scanner.flags.has('U') && UNICODE_CLASSES.has(name.toLowerCase())
  const meant = isWidened ? `Is${name}` : name
  const caseless = scanner.flags.has('i') ? findIgnoringCase(meant) : undefined
  const set = caseless ?? findInDialects(meant)
  if (set) return set
  const ofJavaScript = findInJavaScript(name)
  if (!ofJavaScript) throw new PatternError(`\\p{${name}} is no class that we know`, false)
  scanner.noteJavaScriptOnly(`\\p{${name}}`)
  return ofJavaScript
}
