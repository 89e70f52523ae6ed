const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/
// Printable ASCII without `'`, `<` and `\`. Most texts are, and this is quick to find out.
const PLAIN_TEXT = /^[ -&(-;=-[\]-~]*$/
const NEEDS_ESCAPE = /['\\\p{Cc}\p{Cs}\u2028\u2029]|<(?=\/script|!--)/giu
const ESCAPES: Readonly<Record<string, string>> = {
  "'": "\\'",
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
}

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

function escape(character: string, offset: number, text: string): string {
  // ts-morph takes any quote behind a backslash for an escaped one, and would miss the string's
  // end.
  if (character === '\\' && offset === text.length - 1) return unicodeEscape(character)
  return ESCAPES[character] ?? unicodeEscape(character)
}

/** A string literal that is safe in a module, and in a page that inlines the module. */
export const quote = (text: string): string =>
  `'${PLAIN_TEXT.test(text) ? text : text.replace(NEEDS_ESCAPE, escape)}'`

export const keyText = (key: string): string => (PLAIN_KEY.test(key) ? key : quote(key))

export const accessText = (key: string): string =>
  PLAIN_KEY.test(key) ? `.${key}` : `[${quote(key)}]`
