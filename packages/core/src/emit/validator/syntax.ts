export const PURE = '/* @__PURE__ */'

export const quoted = (text: string): string => JSON.stringify(text)

/** In an object literal, a plain `"__proto__":` would set the prototype. */
export const printKey = (key: string): string =>
  key === '__proto__' ? `[${quoted(key)}]` : quoted(key)

/** Puts each line on its own, one level deeper, between two brackets. */
export function printBlock(open: string, lines: readonly string[], close: string): string {
  const body = lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}\n`).join('')
  return body ? `${open}\n${body}${close}` : open + close
}
