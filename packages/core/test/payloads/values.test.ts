import { describe, expect, test } from 'vitest'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import {
  accepting,
  aspectWith,
  either,
  encoding,
  enumeration,
  fixedPoint,
  language,
  length,
  many,
  pattern,
  ranged,
  SHAPES,
  single,
  STATUSES,
  trait,
  typed,
} from './support.ts'

interface Case {
  characteristic: string
  rest?: string
  right: unknown[]
  /** Both the schema and the validator refuse these. */
  wrong?: unknown[]
  /** Only the validator can tell, with an issue of the given kind. */
  beyond?: Record<string, unknown[]>
}

const [TEXT, TEXTS] = ['samm-c:Text', 'samm-c:MultiLanguageText']

const cases: Record<string, Case> = {
  boolean: { characteristic: 'samm-c:Boolean', right: [true, false], wrong: ['true', 0, null] },
  byte: {
    characteristic: typed('xsd:byte'),
    right: [-128, 127],
    wrong: [-129, 128, '1'],
    beyond: { type: [1.5] },
  },
  'a range wider than its type': {
    characteristic: ranged('xsd:positiveInteger', undefined, 5),
    right: [1, 5],
    wrong: [0, 6],
  },
  'an open range': {
    characteristic: ranged('xsd:double', 0, 1, true),
    right: [0.001, 0.999],
    wrong: [0, 1],
  },
  'an open range of floats': {
    characteristic: ranged('xsd:float', -2147483648, 2147483647, true),
    rest: ':value samm:exampleValue "2147483640"^^xsd:float .',
    right: [-2147483000, 2147483000],
    wrong: [-2147483648, -2147483600, 2147483600],
  },
  'a tiny range': {
    characteristic: ranged('xsd:double', '1e-30', '2e-30', true),
    right: [1.5e-30],
    wrong: [0],
  },
  'a far range': {
    characteristic: ranged('xsd:double', '1e300', undefined, true),
    right: [2e300],
    wrong: [1e300],
  },
  'an endless range': {
    characteristic: ranged('xsd:float', '-INF', 'INF'),
    right: [-1e30, 0],
    wrong: ['INF'],
  },
  float: {
    characteristic: typed('xsd:float'),
    right: [3.4028235e38, -3.4028235e38, 1e-50],
    beyond: { range: [3.4028236e38, -1e39], type: [Infinity] },
  },
  'a range up to noon': {
    characteristic: ranged('xsd:time', undefined, '12:00:00Z'),
    right: ['24:00:00Z', '12:00:00.000Z'],
    beyond: { range: ['12:00:00.0001Z'] },
  },
  'fixed point': {
    characteristic: trait(typed('xsd:decimal'), fixedPoint(3, 2)),
    right: [999.99, -0.07, 1.1, 5],
    beyond: { 'fixed-point': [1000, 0.001, 1e-7] },
  },
  date: {
    characteristic: typed('xsd:date'),
    right: ['2024-02-29', '2000-02-29+01:00', '-0044-03-15'],
    wrong: [20240229],
    beyond: {
      format: [
        '2023-02-29',
        '1900-02-29',
        '2024-02-30',
        '2024-04-31',
        '-0001-02-29',
        '12100-02-29',
        '2024-1-1',
        '2024-01-01T00:00:00',
      ],
    },
  },
  dateTime: {
    characteristic: 'samm-c:Timestamp',
    right: ['2024-01-01T00:00:00', '2024-01-01T24:00:00Z'],
    wrong: ['2024-01-01', 'on 2024-01-01T00:00:00'],
    beyond: { format: ['2024-02-30T00:00:00'] },
  },
  dateTimeStamp: {
    characteristic: typed('xsd:dateTimeStamp'),
    right: ['2024-01-01T00:00:00.5-05:00'],
    beyond: { format: ['2024-01-01T00:00:00'] },
  },
  gMonthDay: {
    characteristic: typed('xsd:gMonthDay'),
    right: ['--02-29'],
    wrong: ['02-29'],
    beyond: { format: ['--02-30'] },
  },
  duration: {
    characteristic: typed('xsd:duration'),
    right: ['P1Y', '-PT0.5S'],
    beyond: { format: ['P', 'PT', 'P1S'] },
  },
  hexBinary: { characteristic: typed('xsd:hexBinary'), right: ['0fB7'], wrong: ['0FB', 'xy', ''] },
  base64Binary: {
    characteristic: typed('xsd:base64Binary'),
    right: ['', 'SGk=', 'SG k=', 'AAAA'.repeat(2_000_000)],
    beyond: { format: ['SGk', 'SGl=', 'SGk=AAAA', ' SGk=', 'SGk= '] },
  },
  'a pattern with brackets that open no group': {
    characteristic: trait(TEXT, pattern('^\\(([(\\]])\\\\(a)$')),
    right: ['((\\a', '(]\\a'],
    wrong: ['(?\\a', '(:\\a'],
  },
  curie: { characteristic: 'samm-c:UnitReference', right: ['unit:metre'], wrong: ['metre'] },
  'a range of timestamps': {
    characteristic: ranged('xsd:dateTime', '2030-01-01T00:00:00Z', '2030-01-02T00:00:00Z', true),
    right: ['2029-12-31T23:30:00-01:00'],
    beyond: {
      range: ['2030-01-01T01:00:00+01:00', '12030-01-01T00:00:00Z', '0030-01-01T12:00:00Z'],
    },
  },
  'a range of years': {
    characteristic: ranged('xsd:gYear', 1990, 1992, true),
    right: ['1991'],
    beyond: { range: ['1990', '1992', '-1991'] },
  },
  'a bound of another type': {
    characteristic: trait(
      typed('xsd:gYearMonth'),
      'a samm-c:RangeConstraint ; samm-c:minValue "102"^^xsd:int',
    ),
    right: ['2024-02'],
    wrong: ['102'],
  },
  'a range of times': {
    characteristic: ranged('xsd:time', '08:00:01.005Z', '08:00:01.007Z', true),
    right: ['09:00:01.006+01:00'],
    beyond: { range: ['08:00:01.005Z'] },
  },
  'a range of durations': {
    characteristic: ranged('xsd:duration', 'PT1M', 'PT1H'),
    right: ['PT60S', 'PT60M'],
    beyond: { range: ['PT59S', 'P1M', '-PT5M'] },
  },
  'a length in code points': {
    characteristic: trait(TEXT, length(2, 3)),
    right: ['ab', '😀😀😀'],
    wrong: ['😀', 'abcd'],
  },
  'a Trait over a Trait': {
    characteristic: trait(trait(TEXT, pattern('^a')), pattern('z$'), length(4)),
    right: ['abcz'],
    wrong: ['az', 'abcd', 'bcdz'],
  },
  'a pattern on a timestamp': {
    characteristic: trait('samm-c:Timestamp', pattern('^1999-.*\\.\\d{3}Z$')),
    right: ['1999-01-01T00:00:00.000Z'],
    wrong: ['1999-.000Z'],
  },
  'US-ASCII': {
    characteristic: trait(TEXT, encoding('US-ASCII')),
    right: ['plain\n'],
    beyond: { encoding: ['größer'] },
  },
  'ISO-8859-1': {
    characteristic: trait(TEXT, encoding('ISO-8859-1')),
    right: ['größer'],
    beyond: { encoding: ['5 €'] },
  },
  'UTF-8': {
    characteristic: trait(TEXT, encoding('UTF-8')),
    right: ['😀'],
    beyond: { encoding: ['\ud83d'] },
  },
  texts: {
    characteristic: trait(TEXTS, length(1, 4)),
    right: [{}, { en: 'Hi', 'de-AT': 'Hoi' }],
    wrong: ['Hi', [], { en: 1 }, { en: 'Hello' }],
    beyond: { language: [{ 'no tag': 'Hi' }] },
  },
  'texts in one language': {
    characteristic: trait(TEXTS, language('de')),
    right: [{ de: 'Ja', 'DE-ch': 'Jo' }],
    beyond: { language: [{ en: 'Yes' }, { del: 'x' }] },
  },
  'texts in one locale': {
    characteristic: trait(TEXTS, 'a samm-c:LocaleConstraint ; samm-c:localeCode "de-DE"'),
    right: [{ 'de-DE': 'Ja' }],
    beyond: { language: [{ 'de-AT': 'Jo' }] },
  },
  'an enumeration': {
    characteristic: enumeration('xsd:string', '"a" "__proto__"'),
    right: ['a', '__proto__'],
    wrong: ['b', ['a']],
  },
  'an enumeration of texts': {
    characteristic: enumeration('rdf:langString', '"yes"@en "ja"@de'),
    right: [{ de: 'ja' }],
    wrong: [{ en: 'ja' }, 'ja'],
  },
  instances: {
    characteristic: enumeration(':Status', ':Good :Fine :Tagged'),
    rest: STATUSES,
    right: [
      { code: 1 },
      { code: 1, more: true },
      { code: 1, tags: ['a', 'b'] },
      { tags: ['b', 'a'], code: 1 },
    ],
    wrong: [{}, null, { code: 2 }, { code: 1, tags: ['a', 'a'] }, { code: 1, tags: 'a,b' }],
  },
  'a Trait over a Set': {
    characteristic: trait(
      '[ a samm-c:Set ; samm:dataType xsd:string ]',
      length(2, 3),
      pattern('^[a-c]$'),
    ),
    right: [['a', 'b']],
    wrong: [['a'], ['a', 'a'], ['a', 'd'], 'ab'],
  },
  'a Set of objects': {
    characteristic: many('Set', TEXTS),
    right: [[{ en: 'a' }, { de: 'a' }]],
    wrong: [
      [
        { en: 'a', de: 'b' },
        { de: 'b', en: 'a' },
      ],
    ],
  },
  'Either in Either': {
    characteristic: either(either(TEXT, 'samm-c:Boolean'), typed('xsd:int')),
    right: [{ right: 1 }, { left: { right: true } }],
    wrong: [
      {},
      1,
      { left: 'x' },
      { right: 1, left: { left: 'x' } },
      { right: 1, more: 2 },
      { 'left,right': 1 },
    ],
  },
  'an abstract Entity': {
    characteristic: single(':Shape'),
    rest: SHAPES,
    right: [
      { label: 'o', radius: 1 },
      { label: 'x', width: 1, height: 2, parts: [{ label: 'o', radius: 1 }] },
    ],
    wrong: [{ label: 'o' }, { radius: 1 }, { label: 'o', radius: 1, parts: [{}] }, []],
  },
}

describe.each(Object.entries(cases))(
  '%s',
  (_, { characteristic, rest, right, wrong = [], beyond = {} }) => {
    const loading = aspectWith(characteristic, rest)

    test.each(['draft-04', '2020-12'] as const)('in a schema of %s', async (draft) => {
      const aspect = await loading
      const accepts = accepting(schemaOf(aspect, { draft }))
      expect(right.filter((value) => !accepts({ value }))).toEqual([])
      expect(wrong.filter((value) => accepts({ value }))).toEqual([])
      expect(accepts(sampleOf(aspect).unwrap())).toBe(true)
    })

    test('in the validator', async () => {
      const aspect = await loading
      const { is, validate } = await validatorOf(aspect)
      expect(right.flatMap((value) => validate({ value }).issues ?? [])).toEqual([])
      expect(wrong.filter((value) => is({ value }) || validate({ value }).ok)).toEqual([])
      for (const [kind, values] of Object.entries(beyond)) {
        expect(
          values.map((value) => validate({ value }).issues?.map((issue) => issue.kind)),
        ).toEqual(values.map(() => [kind]))
      }
      for (const seed of [0, 1, 2, 3])
        expect(validate(sampleOf(aspect, { seed }).unwrap()).issues).toBeUndefined()
    })
  },
)
