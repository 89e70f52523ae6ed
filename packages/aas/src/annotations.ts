// What the export writes and the import reads, beside the structure itself.

/** The template qualifiers. `SMT/` ones are IDTA's. `SAMM/` ones say what IDTA has no qualifier for. */
export const QUALIFIERS = {
  cardinality: 'SMT/Cardinality',
  eitherOr: 'SMT/EitherOr',
  range: 'SMT/AllowedRange',
  pattern: 'SMT/AllowedValue',
  requiredLanguage: 'SMT/RequiredLang',
  defaultValue: 'SMT/DefaultValue',
  example: 'SMT/ExampleValue',
  length: 'SAMM/Length',
  unique: 'SAMM/Unique',
  fixedPoint: 'SAMM/FixedPoint',
  encoding: 'SAMM/Encoding',
  language: 'SAMM/Language',
  locale: 'SAMM/Locale',
  recursive: 'SAMM/Recursive',
} as const

export type QualifierName = keyof typeof QUALIFIERS

/** Extensions, unlike template qualifiers, are allowed in an instance too. */
export const EXTENSIONS = {
  payloadName: 'SAMM/PayloadName',
  dataType: 'SAMM/DataType',
  entity: 'SAMM/Entity',
  notInPayload: 'SAMM/NotInPayload',
  eventParameters: 'SAMM/EventParameters',
} as const

export type ExtensionName = keyof typeof EXTENSIONS

export interface Interval {
  readonly min?: string
  readonly max?: string
  readonly minExclusive?: boolean
  readonly maxExclusive?: boolean
}

/** As `SMT/AllowedRange` spells it: `[0,100)`, with `*` for an open end. */
export const intervalText = ({
  min = '*',
  max = '*',
  minExclusive,
  maxExclusive,
}: Interval): string => `${minExclusive ? '(' : '['}${min},${max}${maxExclusive ? ')' : ']'}`

/** Also reads the spellings `]0;100[` and `0..100`. */
export function readInterval(text: string): Interval | undefined {
  const [, open, inside = '', close] = /^([[\](])?(.*?)([[\])])?$/s.exec(text.trim())!
  const ends = inside.split(/[,;]|\.\./).map((end) => end.trim())
  if (ends.length !== 2) return undefined
  const [min, max] = ends.map((end) =>
    /^([+-]?(\*|inf|infinity|∞))?$/i.test(end) ? undefined : end,
  )
  return {
    min,
    max,
    minExclusive: open === '(' || open === ']',
    maxExclusive: close === ')' || close === '[',
  }
}

/** A length as a pattern, for tools that know only IDTA's qualifiers. */
export const lengthPattern = ({ min = '0', max = '' }: Interval): string => `^.{${min},${max}}$`
