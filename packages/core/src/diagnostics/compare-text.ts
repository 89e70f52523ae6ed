/** Orders by code unit. Unlike `localeCompare`, that is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)
