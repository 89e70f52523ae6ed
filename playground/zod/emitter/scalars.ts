import type { Facets, ScalarName, ScalarShape, TextShape } from 'unplugin-samm'

/** Reports something that the schema does not check, such as "The range". */
export type Warn = (what: string) => void

const whole = (min = -Infinity, max = Infinity): string =>
  [
    // `z.int()` would refuse what lies beyond 2^53.
    `.refine(Number.isInteger, 'Expected a whole number')`,
    min === -Infinity ? '' : `.gte(${min})`,
    max === Infinity ? '' : `.lte(${max})`,
  ].join('')
const signed = (bits: number): string => whole(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
const unsigned = (bits: number): string => whole(0, 2 ** bits - 1)

/** What each data type adds to its JSON type. Zod's own dates and times are not XML Schema's. */
const TYPE_CHECKS: Partial<Record<ScalarName, string>> = {
  string: '',
  anyURI: '',
  decimal: '',
  double: '',
  float: `.refine((value) => Number.isFinite(Math.fround(value)), 'Too large for a float')`,
  integer: whole(),
  byte: signed(8),
  short: signed(16),
  int: signed(32),
  long: signed(64),
  unsignedByte: unsigned(8),
  unsignedShort: unsigned(16),
  unsignedInt: unsigned(32),
  unsignedLong: unsigned(64),
  positiveInteger: whole(1),
  nonNegativeInteger: whole(0),
  negativeInteger: whole(-Infinity, -1),
  nonPositiveInteger: whole(-Infinity, 0),
}

function printNumberFacets({ min, max, fixedPoint }: Facets, warn: Warn): string {
  if (fixedPoint) warn('The fixed point')
  let code = ''
  if (min) code += `.${min.exclusive ? 'gt' : 'gte'}(${min.value})`
  if (max) code += `.${max.exclusive ? 'lt' : 'lte'}(${max.value})`
  return code
}

function printStringFacets(facets: Facets, warn: Warn): string {
  const { minLength, maxLength } = facets
  if (facets.min || facets.max) warn('The range')
  if (facets.encoding) warn('The encoding')
  let code = ''
  // SAMM counts code points.
  if (minLength !== undefined)
    code += `.refine((text) => [...text].length >= ${minLength}, 'Too short')`
  if (maxLength !== undefined)
    code += `.refine((text) => [...text].length <= ${maxLength}, 'Too long')`
  for (const { source, flags } of facets.patterns) code += `.regex(${new RegExp(source, flags)})`
  return code
}

export function printScalar({ json, type, facets }: ScalarShape, warn: Warn): string {
  if (json === 'boolean') return 'z.boolean()'
  if (TYPE_CHECKS[type] === undefined) warn(`The ${type} format`)
  const printFacets = json === 'number' ? printNumberFacets : printStringFacets
  return `z.${json}()${TYPE_CHECKS[type] ?? ''}${printFacets(facets, warn)}`
}

/** An object of texts by language. */
export function printText({ facets }: TextShape, warn: Warn): string {
  if (facets.language || facets.locale) warn('The language')
  const tag = String.raw`z.string().regex(/^[a-z]{1,8}(-[a-z\d]{1,8})*$/i)`
  return `z.record(${tag}, z.string()${printStringFacets(facets, warn)})`
}
