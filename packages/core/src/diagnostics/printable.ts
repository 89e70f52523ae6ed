/** Control characters other than tab and line feed, and those that reverse the text after them. */
const STEERING = /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu

/** Text from a file must not steer the terminal. Every character keeps its column. */
export const printable = (text: string): string => text.replace(STEERING, '\uFFFD')

/** The same for the result of `JSON.stringify`, which escapes only some. It keeps its value. */
export const printableJson = (json: string): string =>
  json.replace(STEERING, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`)
