// Slips within one word, text or sign.
import { SCALAR_NAMES } from '../../vocabulary/datatypes.ts'
import { isOneOf } from '../tokens.ts'
import { replacing, type Advice, type Slip, type SyntaxFault } from './context.ts'

/** By the text at which the parser stopped. */
const FOREIGN_SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^(<{7}|={7}|>{7})/, 'Resolve the merge conflict.'],
  [/^```/, 'Remove the Markdown fence around the model.'],
  [/^[“”„‘’«»`´]/, 'Write straight quotes (") around a text.'],
  [
    /^[^\S ]/,
    'This is a no-break space or the like. Only spaces, tabs and line ends may stand between words.',
  ],
  [/^[\p{Cf}\p{Cc}]/u, 'Delete the invisible character here.'],
  [/^[；，。．：（）［］]/, 'This is a full-width sign. Write its ASCII form.'],
  [/^[\w:]*[‐-―−]/, 'This is a typographic dash. Write a plain hyphen (-).'],
  [/^(\/\/|\/\*|<!--|--\s)/, 'A comment starts with "#", and goes to the end of its line.'],
  [/^=/, 'Only a space stands between an attribute and its value. Remove the "=".'],
  [/^[{}]/, 'Turtle has no curly brackets. Use [ ] for an anonymous element, and ( ) for a list.'],
]

const NEEDS_QUOTES = 'Only a plain number, true and false go without quotes. Write "..."^^xsd:type.'

const foreignSign: Slip = ({ rest }) => FOREIGN_SIGNS.find(([sign]) => sign.test(rest))?.[1]

function directive({ expected, found, rest, earlier }: SyntaxFault): string | Advice | undefined {
  const example = '@prefix name: <urn:...#> .'
  if (expected === 'prefix') return `The name of a prefix ends with a colon, as in: ${example}`
  if (expected === 'IRI' && !rest.startsWith('<')) {
    return `Write the namespace in angle brackets, as in: ${example}`
  }
  if (expected === 'end of directive') {
    const hint = 'End this line with ".".'
    return isOneOf(found, ';', ',') ? replacing(found, '.', hint) : hint
  }
  if (expected !== 'element') return undefined
  if (/^@import/i.test(rest)) return 'Turtle has no imports. Declare a prefix for the other model.'
  if (rest.startsWith('@')) return 'A declaration starts with @prefix or @base, in lower case.'
  const isDotAfterKeyword = found.type === '.' && earlier?.isDirective && earlier.end.type !== '.'
  return isDotAfterKeyword
    ? 'PREFIX takes no "." at its end. Remove it, or write @prefix.'
    : undefined
}

/**
 * A backslash that is no escape of Turtle. The escapes are matched too, so as to pass over them.
 */
const ESCAPE = /\\(?:[tbnrf"'\\]|u[\da-fA-F]{4}|U[\da-fA-F]{8}|([^]?))/g

function faultyText({ found, rest }: SyntaxFault): string | undefined {
  const [quotes] = /^("""|'''|"|')/.exec(rest) ?? []
  if (found.type !== 'unreadable' || !quotes) return undefined
  const isLong = quotes.length === 3
  const [firstLine = ''] = rest.split(/[\r\n]/, 1)
  const [content = ''] = isLong ? rest.slice(3).split(quotes, 1) : [firstLine]
  const stray = [...content.matchAll(ESCAPE)].find(([, character]) => character !== undefined)
  if (stray) return `Write each backslash in a text twice: \\${stray[0].trim()}`
  if (isLong) return `Close the text with ${quotes}.`
  return `Close the text with ${quotes}. A text of several lines needs """ at both ends.`
}

function unopenedText({ found, rest, read }: SyntaxFault): string | undefined {
  if (found.type !== 'unreadable' || read.at(-1)?.type === 'literal') return undefined
  const endsInQuote = /^[^"\r\n]+"(@[\w-]+|\^\^\S+)?\s*[;.,\])]/.test(rest)
  return endsInQuote ? 'This text lacks its opening quote.' : undefined
}

function afterLiteral(fault: SyntaxFault): string | undefined {
  const { found, rest, read, textOf, lineOf } = fault
  const previous = read.at(-1)
  // The token of a data type starts after its `^^`.
  const isDataType = found.type.startsWith('type') || rest.startsWith('^')
  if (previous?.type === 'langcode') {
    if (isDataType) return 'A text has a language or a data type, but not both.'
    const isUnderscored = rest.startsWith('_') && previous.end === found.start
    return isUnderscored ? 'Write a language tag with a hyphen, as in @en-US.' : undefined
  }
  if (previous?.type !== 'literal') return undefined

  const written = textOf(previous)
  const isTouching = previous.end === found.start
  if (!/^["']/.test(written)) {
    const goesOn = isTouching && /^[\w@:/%°-]/.test(rest)
    return goesOn || isDataType ? NEEDS_QUOTES : undefined
  }
  if (/^("""|''')[^]*\n\s*[sb]amm(-c)?:\w/.test(written)) {
    return `The text that starts on line ${lineOf(previous)} is not closed.`
  }
  if (isDataType || (isTouching && found.prefix === 'xsd'))
    return 'Write the data type as in "1"^^xsd:int, with no spaces.'
  if (/^(@|[a-z]{2}(-[A-Z]{2})?\s*[;.,\]])/.test(rest)) {
    return 'Write the language as in "text"@en, with no spaces.'
  }
  const isInnerQuote = isTouching && !/^[;.,\])]/.test(rest)
  return isInnerQuote ? 'Write a quote inside a text as \\".' : undefined
}

function faultyIri({ found, rest, read, textOf }: SyntaxFault): string | undefined {
  if (found.type !== 'unreadable') return undefined
  if (/^<[^!<]/.test(rest)) return 'An IRI ends with ">", and holds no spaces or quotes.'
  const previous = read.at(-1)
  const start = previous?.end === found.start ? textOf(previous) : ''
  const isBare = /^(https?:\/\/|urn:|www\.)/.test(start + rest)
  return isBare ? 'Write a URL or a URN in angle brackets: <...>.' : undefined
}

function bareWord(fault: SyntaxFault): string | undefined {
  const { expected, found, rest, read, textOf, lineOf } = fault
  const [word] = /^[\p{L}\d_][\p{L}\d_-]*/u.exec(rest) ?? []
  if (found.type !== 'unreadable' || !word) return undefined
  if (/^(true|false|a)$/i.test(word)) return `Write "${word.toLowerCase()}" in lower case.`
  if (expected === 'attribute' && /^(is\s+an?|isa|an|type)\s/.test(rest)) {
    return 'Only the word "a" stands between an element and its class.'
  }
  if (/^(NaN|INF|Infinity)$/.test(word)) return NEEDS_QUOTES
  const isDataType = SCALAR_NAMES.some((name) => name === word)
  if (isDataType && read.at(-1)?.value === 'dataType') return `Write xsd:${word}.`

  const previous = read.at(-1)
  if (previous?.type === 'prefixed' && lineOf(previous) === lineOf(found)) {
    const name = textOf(previous)
    if (previous.value === '') return `Remove the space after the colon: ${name}${word}`
    // After `:Kiln`, a word before `a` goes on with the name. Any other is meant as an attribute.
    const isInName = expected.startsWith('end') || /^\S+\s+a\s/.test(rest)
    if (isInName) return `A name cannot hold a space: ${name} ${word}`
  }
  if (/^[\w-]+\s+:\w/.test(rest) && /^([sb]amm(-[ce])?|unit|xsd)$/.test(word)) {
    return `Remove the space between ${word} and its colon.`
  }
  if (/^\S*:/.test(rest)) return undefined
  const [, prefix] = /^([sb]amm(?:-[ce])?|xsd|unit(?=[.;#]))[.;#]?\w/.exec(rest) ?? []
  if (prefix) return `Write a colon after ${prefix}.`
  if (/^\d/.test(word)) {
    return NEEDS_QUOTES
  }
  const asName = `A name needs its prefix, as in :${word} or samm:${word}.`
  const mayBeText = expected === 'value' || expected === 'list member'
  return mayBeText ? `${asName} A text needs quotes.` : asName
}

function faultyName({ found, rest, read }: SyntaxFault): string | undefined {
  if (found.type !== 'unreadable') return undefined
  const previous = read.at(-1)
  const goesOn = previous?.type === 'prefixed' && previous.end === found.start
  if (!goesOn && !/^[\w-]*:/.test(rest)) return undefined
  return 'A name holds only letters, digits, "_" and "-", and a space follows it.'
}

/** A name may hold colons, so an attribute and its value without a space make one word. */
function joinedValue({ expected, read, textOf }: SyntaxFault): string | undefined {
  const previous = read.at(-1)
  if (expected !== 'value' || previous?.type !== 'prefixed') return undefined
  const [, attribute, value] = /^([sb]amm(?:-c)?:\w+)(:\w+)$/.exec(textOf(previous)) ?? []
  return value && `A space is missing: ${attribute} ${value}`
}

export const SPELLING_SLIPS: readonly Slip[] = [
  faultyIri,
  foreignSign,
  directive,
  afterLiteral,
  faultyText,
  unopenedText,
  bareWord,
  faultyName,
  joinedValue,
]
