import { RDF, SAMM, XSD } from './namespaces.ts'

export interface ScalarFacts {
  /** The JSON type of a value. An `rdf:langString` is an object of texts by language. */
  readonly json: 'string' | 'number' | 'boolean' | 'object'
  /** The next wider type that a value may stand in for. */
  readonly castsTo?: string
  readonly whole?: true
  readonly min?: bigint
  readonly max?: bigint
}

const text = (castsTo?: string): ScalarFacts => ({ json: 'string', castsTo })
const whole = (castsTo: string, min?: bigint, max?: bigint): ScalarFacts => ({
  json: 'number',
  castsTo,
  whole: true,
  min,
  max,
})
const signed = (castsTo: string, bits: bigint): ScalarFacts =>
  whole(castsTo, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n)
const unsigned = (castsTo: string, bits: bigint): ScalarFacts => whole(castsTo, 0n, 2n ** bits - 1n)

const scalars = {
  string: text(),
  boolean: { json: 'boolean' },
  decimal: { json: 'number' },
  integer: whole('decimal'),
  double: { json: 'number' },
  float: { json: 'number' },
  date: text(),
  time: text(),
  dateTime: text(),
  dateTimeStamp: text('dateTime'),
  gYear: text(),
  gMonth: text(),
  gDay: text(),
  gYearMonth: text(),
  gMonthDay: text(),
  duration: text(),
  yearMonthDuration: text('duration'),
  dayTimeDuration: text('duration'),
  byte: signed('short', 8n),
  short: signed('int', 16n),
  int: signed('long', 32n),
  long: signed('integer', 64n),
  unsignedByte: unsigned('unsignedShort', 8n),
  unsignedShort: unsigned('unsignedInt', 16n),
  unsignedInt: unsigned('unsignedLong', 32n),
  unsignedLong: unsigned('nonNegativeInteger', 64n),
  positiveInteger: whole('nonNegativeInteger', 1n),
  nonNegativeInteger: whole('integer', 0n),
  negativeInteger: whole('nonPositiveInteger', undefined, -1n),
  nonPositiveInteger: whole('integer', undefined, 0n),
  hexBinary: text(),
  base64Binary: text(),
  anyURI: text(),
  curie: text(),
  langString: { json: 'object' },
} satisfies Record<string, ScalarFacts>

/** The local name of a scalar data type: `float` for `xsd:float`, `curie` for `samm:curie`. */
export type ScalarName = keyof typeof scalars

export const SCALARS: Readonly<Record<ScalarName, ScalarFacts>> = scalars
export const SCALAR_NAMES = Object.keys(scalars) as readonly ScalarName[]

export function scalarIri(name: ScalarName): string {
  if (name === 'curie') return SAMM + name
  if (name === 'langString') return RDF + name
  return XSD + name
}

const namesByIri = new Map(SCALAR_NAMES.map((name) => [scalarIri(name), name]))

export const scalarNamed = (iri: string): ScalarName | undefined => namesByIri.get(iri)

/** Whether a value of type `from` is allowed where `to` is required. */
export function canBeCast(from: ScalarName, to: ScalarName): boolean {
  const wider = SCALARS[from].castsTo as ScalarName | undefined
  return from === to || (wider !== undefined && canBeCast(wider, to))
}

export const isFloatingPoint = (name: ScalarName): boolean => name === 'float' || name === 'double'

/** Whether values are strings of characters, which lengths and patterns can restrict. */
export const isTextual = (name: ScalarName): boolean =>
  SCALARS[name].json === 'string' || name === 'langString'
