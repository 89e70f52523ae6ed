export function countCodePoints(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) ?? 0) > 0xffff) index++
    count++
  }
  return count
}

/** A code point takes one or two units, so most texts need not be counted. */
export const hasMinLength = (text: string, length: number): boolean =>
  text.length >= 2 * length || countCodePoints(text) >= length

export const hasMaxLength = (text: string, length: number): boolean =>
  text.length <= length || countCodePoints(text) <= length

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text)

export const isLatin1 = (text: string): boolean => !/[\u0100-\uffff]/.test(text)

/** Half of a surrogate pair has no form in UTF-8 or UTF-16. */
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text)

export const isLanguageTag = (tag: string): boolean => /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag)

/** A language covers its regional variants, as in the basic filtering of RFC 4647. */
export const isInLanguage = (tag: string, language: string): boolean =>
  `${tag}-`.toLowerCase().startsWith(`${language}-`.toLowerCase())

/** One pattern for the whole text would run out of stack on some megabytes. */
export function isHex(text: string): boolean {
  return text.length % 2 === 0 && !/[^0-9a-fA-F]/.test(text)
}

/** One pattern for the whole text would run out of stack on some megabytes. */
export function isBase64(text: string): boolean {
  // A single space may stand between any two characters.
  const packed = text.replaceAll(' ', '')
  if (packed.length % 4 !== 0 || /^ | {2}| $/.test(text)) return false
  const ending = /^([A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z0-9+/][AQgw]==)?$/
  return !/[^A-Za-z0-9+/]/.test(packed.slice(0, -4)) && ending.test(packed.slice(-4))
}
