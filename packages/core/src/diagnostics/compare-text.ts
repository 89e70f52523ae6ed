/** Orders by code unit. Unlike `localeCompare`, that is the same on every machine. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}
