import type { Random } from './random.ts'
import type { ValueRequest } from './request.ts'

const DIGITS = '0123456789'
const HEX = '0123456789abcdef'

/** A UUID of version 4. */
export function uuid(random: Random): string {
  const hex = (length: number): string => random.text(HEX, length)
  return [hex(8), hex(4), `4${hex(3)}`, random.pick('89ab') + hex(3), hex(12)].join('-')
}

const slug = ({ words }: ValueRequest): string => words.replace(/[^a-z0-9]+/g, '-')
const among =
  (...choices: string[]) =>
  ({ random }: ValueRequest): string =>
    random.pick(choices)

export const url = (request: ValueRequest): string =>
  `https://example.com/${slug(request)}/${request.random.between(1, 999 * (1 + request.variation))}`
export const unitReference = among('unit:kilogram', 'unit:metre', 'unit:litre', 'unit:piece')

type TextMaker = (request: ValueRequest) => string

const language = among('en', 'de', 'fr')
const mimeType = among('application/pdf', 'image/png', 'text/plain')

/** For SAMM's own Characteristics, by name. */
export const BUILT_IN_TEXTS: ReadonlyMap<string, TextMaker> = new Map([
  ['Language', language],
  ['Locale', among('en-GB', 'de-DE', 'fr-FR')],
  ['MimeType', mimeType],
])

// Addresses and numbers are from the ranges that are set aside for examples.
const BY_NAME: readonly (readonly [RegExp, TextMaker])[] = [
  [
    /\be ?mail( address)?$/,
    ({ random }) => `${random.pick(['info', 'sales', 'service'])}@example.com`,
  ],
  [/\b(url|uri|link|website|homepage|endpoint)s?$/, url],
  [
    /\b(phone|telephone|fax|mobile)( number)?$/,
    ({ random }) => `+1 202 555 01${random.text(DIGITS, 2)}`,
  ],
  [/\bip( address)?$/, ({ random }) => `192.0.2.${random.between(1, 254)}`],
  [/\b(id|uuid|guid|identifier)s?$/, ({ random }) => uuid(random)],
  [/\bcountry( code)?$/, among('DE', 'FR', 'JP', 'US')],
  [/\bcurrency( code)?$/, among('EUR', 'USD', 'JPY')],
  [/\blanguage( code)?$/, language],
  [/\b(mime|media|content) type$/, mimeType],
  [/\b(city|town)( name)?$/, among('Hamburg', 'Lyon', 'Osaka', 'Denver')],
  [/\bstreet( name)?$/, among('Station Road', 'Harbour Street', 'Mill Lane')],
  [/\b(zip|postal|post) ?code$/, ({ random }) => String(random.between(10_000, 99_999))],
  [/\bcolou?r$/, among('red', 'green', 'blue', 'black')],
  [/\bversion$/, ({ random }) => `${random.between(1, 4)}.${random.between(0, 9)}.0`],
  [/\b(hash|checksum)$/, ({ random }) => random.text(HEX, 32)],
  [/\bfile ?name$/, ({ random }) => `document-${random.between(1, 99)}.pdf`],
  [
    /\b(number|no|code|key)$/,
    ({ random }) => `${random.text('ABCDEFGH', 2)}-${random.text(DIGITS, 6)}`,
  ],
]

/** Texts that suit the name of a Property. */
export function* suggestByName(request: ValueRequest): Generator<string> {
  const { words, random, variation } = request
  const make = BY_NAME.find(([name]) => name.test(words))?.[1]
  // The short lists run out in a large Set.
  if (make && variation < 10) yield make(request)
  const number = variation ? ` ${random.between(2, 9 * variation)}` : ''
  yield `Example ${words}${number}`
  yield words + number
}
