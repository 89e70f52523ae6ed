const MAX_NAME_LENGTH = 60

const SPELLINGS: Readonly<Record<string, string>> = {
  ä: 'ae',
  ö: 'oe',
  ü: 'ue',
  Ä: 'Ae',
  Ö: 'Oe',
  Ü: 'Ue',
  ß: 'ss',
}

export const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** The name of a type, in ASCII letters and digits: `max_ambient-temp` gives `MaxAmbientTemp`. */
export function toUpperName(text: string): string {
  const ascii = text
    .replace(/[äöüÄÖÜß]/g, (letter) => SPELLINGS[letter] ?? letter)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
  const name = ascii
    .split(/[^a-zA-Z0-9]+/)
    .map(capitalise)
    .join('')
  const fromLetter = /^[A-Z]/.test(name) ? name : `Element${name}`
  return fromLetter.slice(0, MAX_NAME_LENGTH)
}

/** The name of a Property or an Operation: `URIOfProduct` gives `uriOfProduct`. */
export function toLowerName(text: string): string {
  const isLegal = /^[a-z][a-zA-Z0-9]*$/.test(text) && text.length <= 2 * MAX_NAME_LENGTH
  if (isLegal) return text
  return toUpperName(text).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (letters) => letters.toLowerCase())
}
