/** A data type with two of its values, and Constraints that both meet. Any choice among those leaves room for a value. */
export interface ScalarCase {
  readonly type: string
  readonly values: readonly [string, string]
  readonly constraints: readonly string[]
}

const length = (min: number, max: number) =>
  `a samm-c:LengthConstraint ; samm-c:minValue "${min}"^^xsd:nonNegativeInteger ; samm-c:maxValue "${max}"^^xsd:nonNegativeInteger`
const pattern = ({ source }: RegExp) =>
  `a samm-c:RegularExpressionConstraint ; samm:value ${JSON.stringify(source)}`
const encoding = (name: string) => `a samm-c:EncodingConstraint ; samm:value samm:${name}`

function plain(
  name: string,
  values: readonly [string, string],
  ...constraints: string[]
): ScalarCase {
  const type = name === 'curie' ? 'samm:curie' : `xsd:${name}`
  return {
    type,
    values: [`${JSON.stringify(values[0])}^^${type}`, `${JSON.stringify(values[1])}^^${type}`],
    constraints,
  }
}

/** Takes four values in rising order. The outer two become exclusive bounds, and the inner two inclusive ones. */
function ordered(
  name: string,
  [below, low, high, above]: readonly (string | number)[],
  ...constraints: string[]
): ScalarCase {
  const range = (attribute: string, value: unknown) =>
    `a samm-c:RangeConstraint ; samm-c:${attribute} "${String(value)}"^^xsd:${name}`
  return plain(
    name,
    [String(low), String(high)],
    ...constraints,
    `${range('minValue', below)} ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN`,
    range('minValue', low),
    `${range('maxValue', above)} ; samm-c:upperBoundDefinition samm-c:LESS_THAN`,
    range('maxValue', high),
  )
}

const WHOLE = [
  'integer',
  'byte',
  'short',
  'int',
  'long',
  'unsignedByte',
  'unsignedShort',
  'unsignedInt',
  'unsignedLong',
  'positiveInteger',
  'nonNegativeInteger',
]

export const TEXTS: readonly ScalarCase[] = [
  plain(
    'string',
    ['AB-1234', 'XY-9876'],
    length(7, 9),
    length(2, 7),
    pattern(/^[A-Z]{2}-\d+$/),
    pattern(/\d{4}/),
    encoding('US-ASCII'),
  ),
  plain(
    'string',
    ['Pass1word', 'an0therOne'],
    length(9, 12),
    pattern(/^(?=.*[A-Z])(?=.*\d)\w+$/),
    pattern(/^(?!\d)/),
  ),
  plain(
    'string',
    ['Äpfel', 'Österreich'],
    length(5, 10),
    pattern(/^\p{Lu}\p{Ll}+$/u),
    encoding('ISO-8859-1'),
  ),
  plain('string', ['*/ "${x}" </script>', '😀\\\n'], length(3, 40), encoding('UTF-8')),
  {
    type: 'rdf:langString',
    values: ['"Guten Tag"@de', '"Gute Nacht"@de'],
    constraints: [
      length(9, 10),
      pattern(/^Gute/),
      'a samm-c:LanguageConstraint ; samm-c:languageCode "de"',
    ],
  },
]

export const NUMBERS: readonly ScalarCase[] = [
  ...WHOLE.map((name) => ordered(name, [101, 102, 104, 105])),
  ...['negativeInteger', 'nonPositiveInteger'].map((name) => ordered(name, [-9, -8, -3, -2])),
  ...['float', 'double'].map((name) => ordered(name, [-0.5, -0.25, 0.125, 0.5])),
  ordered(
    'decimal',
    [0.01, 0.02, 0.04, 0.05],
    'a samm-c:FixedPointConstraint ; samm-c:scale "2"^^xsd:positiveInteger ; samm-c:integer "1"^^xsd:positiveInteger',
  ),
]

export const OTHERS: readonly ScalarCase[] = [
  plain('boolean', ['true', 'false']),
  ordered('date', ['1999-12-30', '1999-12-31', '2000-02-29', '2000-03-01']),
  ordered('time', ['08:00:00Z', '08:00:30Z', '09:15:00Z', '10:00:00Z']),
  ...['dateTime', 'dateTimeStamp'].map((name) =>
    ordered(name, [
      '2031-01-01T00:00:00Z',
      '2031-01-01T03:00:00+01:00',
      '2031-01-02T00:00:00.5Z',
      '2031-02-01T00:00:00Z',
    ]),
  ),
  ordered('gYear', [1990, 1991, 1993, 1994]),
  ordered('gMonth', ['--02', '--03', '--05', '--06']),
  ordered('gDay', ['---09', '---10', '---12', '---13']),
  ordered('gYearMonth', ['2001-11', '2001-12', '2002-01', '2002-02']),
  ordered('gMonthDay', ['--02-27', '--02-28', '--03-01', '--03-02']),
  ...['duration', 'dayTimeDuration'].map((name) =>
    ordered(name, ['PT1S', 'PT2.5S', 'PT1M', 'PT1H']),
  ),
  ordered('yearMonthDuration', ['P9Y', 'P9Y1M', 'P10Y', 'P11Y']),
  plain('hexBinary', ['0FB7', 'C0FFEE'], length(4, 6)),
  plain('base64Binary', ['AAEC', 'SGVsbG8='], length(4, 8)),
  plain(
    'anyURI',
    ['https://example.org/a', 'https://example.org/b?c'],
    length(10, 25),
    pattern(/^https:/),
  ),
  plain('curie', ['unit:metre', 'unit:gram']),
]
