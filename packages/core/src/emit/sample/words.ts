import type { Random } from './random.ts'
import type { Wish } from './wish.ts'

const [DIGITS, HEX] = ['0123456789', '0123456789abcdef']

export const uuid = (random: Random): string =>
  `${random.text(HEX, 8)}-${random.text(HEX, 4)}-4${random.text(HEX, 3)}-${random.pick('89ab')}${random.text(HEX, 3)}-${random.text(HEX, 12)}`

const slug = ({ words }: Wish): string => words.replace(/[^a-z0-9]+/g, '-')
const among =
  (...choices: string[]) =>
  ({ random }: Wish): string =>
    random.pick(choices)

export const url = (wish: Wish): string =>
  `https://example.com/${slug(wish)}/${wish.random.between(1, 999 * (1 + wish.variation))}`
export const unitReference = among('unit:kilogram', 'unit:metre', 'unit:litre', 'unit:piece')

type Maker = (wish: Wish) => string

/** For SAMM's own Characteristics, by name. */
export const BUILT_IN_TEXTS: ReadonlyMap<string, Maker> = new Map([
  ['Language', among('en', 'de', 'fr')],
  ['Locale', among('en-GB', 'de-DE', 'fr-FR')],
  ['MimeType', among('application/pdf', 'image/png', 'text/plain')],
])

// Addresses and numbers are from the ranges that are set aside for examples.
const BY_NAME: readonly (readonly [RegExp, Maker])[] = [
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
  [/\blanguage( code)?$/, BUILT_IN_TEXTS.get('Language')!],
  [/\b(mime|media|content) type$/, BUILT_IN_TEXTS.get('MimeType')!],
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
export function* wordCandidates(wish: Wish): Generator<string> {
  const { words, random, variation } = wish
  const make = BY_NAME.find(([name]) => name.test(words))?.[1]
  // The short lists run out in a large Set.
  if (make && variation < 10) yield make(wish)
  const number = variation ? ` ${random.between(2, 9 * variation)}` : ''
  yield `Example ${words}${number}`
  yield words + number
}
