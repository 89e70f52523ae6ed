import fc from 'fast-check'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { diffAspects } from '../../src/diff/diff.ts'
import { loadAspect } from '../../src/load/load.ts'
import { toTurtle } from '../../src/write/serialise.ts'

const load = async (text: string) => (await loadAspect({ text })).unwrap()
const version = (number: string, body: string) =>
  load(turtle(body, { namespace: `urn:samm:com.example.test:${number}#` }))
const diff = async (before: string, after: string, number = '1.0.1') =>
  diffAspects(await version('1.0.0', before), await version(number, after))
const changes = async (before: string, after: string) =>
  (await diff(before, after)).changes.map(({ within, path, kind, breaks, step }) =>
    [within, path, kind, breaks, step].filter(Boolean).join(' '),
  )
const ofSubstance = async (before: string, after: string) =>
  (await changes(before, after)).filter((change) => !change.includes('documentation'))

const text = (name: string, more = '') =>
  `:${name} a samm:Property ; samm:characteristic samm-c:Text ; ${more} .`
const aspect = (properties: string, more = '') =>
  `:A a samm:Aspect ; samm:properties ( ${properties} ) . ${text('a')} ${text('b')} ${more}`
const optional = (name: string) => `[ samm:property :${name} ; samm:optional true ]`
const holding = (characteristic: string, more = '') =>
  aspect(':p', `:p a samm:Property ; samm:characteristic ${characteristic} . ${more}`)
const of = (type: string, kind = 'samm:Characteristic') =>
  `[ a ${kind} ; samm:dataType ${type.includes(':') ? type : `xsd:${type}`} ]`
const trait = (base: string, constraint: string) =>
  `[ a samm-c:Trait ; samm-c:baseCharacteristic ${base} ; samm-c:constraint [ a samm-c:${constraint} ] ]`
const range = (type: string, side: string, value: string, more = '') =>
  trait(of(type), `RangeConstraint ; samm-c:${side}Value "${value}"^^xsd:${type} ; ${more}`)
const length = (base: string, side: string, value: number) =>
  trait(base, `LengthConstraint ; samm-c:${side}Value "${value}"^^xsd:nonNegativeInteger`)
const pattern = (source: string) =>
  trait(of('string'), `RegularExpressionConstraint ; samm:value "${source}"`)
const encoding = (name: string) =>
  trait(of('string'), `EncodingConstraint ; samm:value samm:${name}`)
const digits = (scale: number) =>
  trait(
    of('decimal'),
    `FixedPointConstraint ; samm-c:integer "3"^^xsd:positiveInteger ; samm-c:scale "${scale}"^^xsd:positiveInteger`,
  )
const values = (list: string, type = 'string') =>
  `[ a samm-c:Enumeration ; samm:dataType xsd:${type} ; samm-c:values ( ${list} ) ]`
const measured = (unit: string) =>
  `[ a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit ${unit} ]`
const either = (right: string) =>
  `[ a samm-c:Either ; samm-c:left samm-c:Boolean ; samm-c:right ${right} ]`
const ABOVE = 'samm-c:lowerBoundDefinition samm-c:GREATER_THAN'

test.each([
  [':a :b', ':b :a', []],
  [':a', `:a ${optional('b')}`, ['$.b optional-property-added neither patch']],
  [':a', ':a :b', ['$.b mandatory-property-added producers minor']],
  [':a :b', ':a', ['$.b mandatory-property-removed consumers major']],
  [`:a ${optional('b')}`, ':a', ['$.b optional-property-removed consumers minor']],
  [':a', optional('a'), ['$.a made-optional consumers patch']],
  [optional('a'), ':a', ['$.a made-mandatory producers minor']],
  [':a', '[ samm:property :a ; samm:payloadName "x-y" ]', ['$["x-y"] property-renamed both minor']],
  [':a', '[ samm:property :b ; samm:payloadName "a" ]', ['$.a documentation neither patch']],
  [
    ':a',
    ':b',
    [
      '$.b mandatory-property-added producers minor',
      '$.a mandatory-property-removed consumers major',
    ],
  ],
])('from the Properties %s to %s', async (before, after, expected) => {
  expect(await changes(aspect(before), aspect(after))).toEqual(expected)
})

test.each([
  [of('int'), of('long'), '$.p type-cast consumers patch'],
  [of('long'), of('int'), '$.p type-changed producers minor'],
  [of('int'), of('unsignedInt'), '$.p type-changed both minor'],
  [of('int'), of('double'), '$.p type-changed consumers minor'],
  [of('string'), of('date'), '$.p type-changed producers minor'],
  [of('date'), of('dateTime'), '$.p type-changed both minor'],
  [of('int'), of('string'), '$.p structure-changed both major'],
  [of('string'), 'samm-c:MultiLanguageText', '$.p structure-changed both major'],
  [of('string'), of('string', 'samm-c:List'), '$.p structure-changed both major'],
  [of('int', 'samm-c:List'), of('long', 'samm-c:List'), '$.p[*] type-cast consumers patch'],
  [
    of('int', 'samm-c:Collection'),
    of('int', 'samm-c:Set'),
    '$.p constraint-changed producers minor',
  ],
  [
    of('int', 'samm-c:List'),
    of('int', 'samm-c:Collection'),
    '$.p constraint-changed consumers minor',
  ],
  [
    of('int', 'samm-c:List'),
    length(of('int', 'samm-c:List'), 'min', 1),
    '$.p constraint-changed producers minor',
  ],
  [either(of('int')), either(of('short')), '$.p.right type-changed producers minor'],
  [range('int', 'max', '5'), range('int', 'max', '9'), '$.p constraint-changed consumers minor'],
  [range('int', 'min', '5'), range('int', 'min', '9'), '$.p constraint-changed producers minor'],
  [
    range('decimal', 'min', '0'),
    range('decimal', 'min', '0.0', ABOVE),
    '$.p constraint-changed producers minor',
  ],
  [
    range('date', 'max', '2030-01-01'),
    range('date', 'max', '2020-01-01'),
    '$.p constraint-changed producers minor',
  ],
  [range('int', 'min', '1'), range('int', 'min', '0', ABOVE), undefined],
  [of('unsignedInt'), range('unsignedInt', 'min', '0'), undefined],
  [length(of('string'), 'max', 5), of('string'), '$.p constraint-changed consumers minor'],
  [of('string'), pattern('^a'), '$.p constraint-changed producers minor'],
  [pattern('^a'), pattern('^b'), '$.p constraint-changed both minor'],
  [encoding('US-ASCII'), encoding('ISO-8859-1'), '$.p constraint-changed consumers minor'],
  [encoding('UTF-8'), encoding('UTF-16'), undefined],
  [digits(2), digits(1), '$.p constraint-changed producers minor'],
  [values('"a" "b"'), values('"b" "a"'), undefined],
  [values('"a" "b"'), values('"a"'), '$.p values-removed producers patch'],
  [values('"a"'), values('"a" "b"'), '$.p values-added consumers minor'],
  [values('"a"'), values('"b"'), '$.p values-changed both minor'],
  [of('string'), values('"a"'), '$.p constraint-changed producers minor'],
  [values('"a"'), pattern('^a'), '$.p constraint-changed consumers minor'],
  [values('"a"'), pattern('^b'), '$.p constraint-changed both minor'],
  [of('boolean'), values('true false', 'boolean'), undefined],
  [measured('unit:metre'), measured('unit:inch'), '$.p unit-changed both major'],
  [of('int'), measured('unit:inch'), undefined],
])('from the Characteristic %s to %s', async (before, after, expected) => {
  expect(await ofSubstance(holding(before), holding(after))).toEqual(expected ? [expected] : [])
})

test('knows a renamed Property by its link or its description', async () => {
  const renamed = ['$.d property-renamed both minor']
  expect(
    await ofSubstance(
      aspect(':a'),
      aspect(':d', text('d', 'samm:see <urn:samm:com.example.test:1.0.0#a>')),
    ),
  ).toEqual(renamed)
  expect(
    await ofSubstance(
      aspect(':c', text('c', 'samm:description "Id"@en')),
      aspect(':d', text('d', 'samm:description "Id"@en')),
    ),
  ).toEqual(renamed)
})

test("a model's own unit stays the same in a new version", async () => {
  const model = (symbol: string) =>
    holding(measured(':u'), `:u a samm:Unit ; samm:symbol "${symbol}" .`)
  expect(await changes(model('kg'), model('kg'))).toEqual([])
  expect(await changes(model('kg'), model('t'))).toEqual(['$.p unit-changed both major'])
})

test('reports an Entity at each of its places, and a recursion once', async () => {
  const model = (more: string) =>
    aspect(
      ':p :q',
      `:p a samm:Property ; samm:characteristic ${of(':E')} . :q a samm:Property ; samm:characteristic ${of(':E', 'samm-c:List')} .
    :E a samm:Entity ; samm:properties ( ${optional('next')} ${more} ) . :next a samm:Property ; samm:characteristic ${of(':E')} .`,
    )
  expect(await changes(model(''), model(':a'))).toEqual([
    '$.p.a mandatory-property-added producers minor',
    '$.q[*].a mandatory-property-added producers minor',
  ])
})

test('does not mind which Entity declares a Property', async () => {
  const before = holding(of(':E'), ':E a samm:Entity ; samm:properties ( :a :b ) .')
  const after = holding(
    of(':F'),
    ':F a samm:Entity ; samm:extends :G ; samm:properties ( :a ) . :G a samm:AbstractEntity ; samm:properties ( :b ) .',
  )
  expect(await ofSubstance(before, after)).toEqual([])
})

test('compares the variants of an abstract Entity', async () => {
  const variant = (name: string, property: string) =>
    `:${name} a samm:Entity ; samm:extends :Base ; samm:properties ( ${property} ) .`
  const model = (...variants: string[]) =>
    holding(
      of(':Base'),
      `:Base a samm:AbstractEntity ; samm:properties ( ) . ${variants.join(' ')}`,
    )
  const [one, two] = [model(variant('X', ':a')), model(variant('X', ':a'), variant('Y', ':b'))]
  expect(await changes(one, two)).toEqual(['$.p variant-added consumers minor'])
  expect(await changes(two, one)).toEqual(['$.p variant-removed producers minor'])
})

test('compares Operations and Events', async () => {
  const model = (input: string, events: string) =>
    aspect(
      '',
      `:A samm:operations ( :go ) ; samm:events ( ${events} ) .
    :go a samm:Operation ; samm:input ( ${input} ) ; samm:output :a . :Done a samm:Event ; samm:parameters ( :a ) .`,
    )
  expect(await changes(model('', ':Done'), model(':b', ''))).toEqual([
    'input of go $.b mandatory-property-added producers minor',
    '$ event-removed consumers major',
  ])
})

test.each([
  [
    ':a',
    '1.0.0',
    {
      breaks: 'neither',
      neededStep: 'none',
      lowestVersion: '1.0.0',
      versionTooLow: false,
      unannounced: false,
    },
  ],
  [
    `:a ${optional('b')}`,
    '1.0.0',
    {
      breaks: 'neither',
      neededStep: 'patch',
      lowestVersion: '1.0.1',
      versionTooLow: true,
      unannounced: false,
    },
  ],
  [
    ':a :b',
    '1.0.9',
    {
      breaks: 'producers',
      actualStep: 'patch',
      lowestVersion: '1.1.0',
      versionTooLow: true,
      unannounced: true,
    },
  ],
  [':a :b', '1.10.0', { actualStep: 'minor', versionTooLow: false, unannounced: false }],
  [':a :b', '0.9.0', { actualStep: 'none', unannounced: true }],
  [':b', '1.1.0', { breaks: 'both', lowestVersion: '2.0.0', unannounced: true }],
  [':b', '2.0.0', { actualStep: 'major', unannounced: false }],
])('judges the step from :a to %s in %s', async (properties, number, verdict) => {
  expect(await diff(aspect(':a'), aspect(properties), number)).toMatchObject(verdict)
})

test('finds no change in a random model that is only written differently', async () => {
  await fc.assert(
    fc.asyncProperty(validModels, async (model) => {
      const before = await load(model)
      expect(
        diffAspects(before, await load(toTurtle(before).replaceAll(':1.0.0#', ':1.0.1#'))).changes,
      ).toEqual([])
    }),
    { seed: 10, numRuns: 20 },
  )
})

test('values that JavaScript reads alike still differ', async () => {
  const listing = (value: string) =>
    holding(`[ a samm-c:Enumeration ; samm:dataType xsd:integer ; samm-c:values ( ${value} ) ]`)
  expect(await ofSubstance(listing('9007199254740992'), listing('9007199254740993'))).toEqual([
    expect.stringContaining('values-changed both'),
  ])
})

test('compares bounds with all their digits', async () => {
  const upTo = (value: string) =>
    holding(trait(of('long'), `RangeConstraint ; samm-c:maxValue "${value}"^^xsd:long`))
  const lower = upTo('9007199254740992')
  const higher = upTo('9007199254740993')
  expect(await ofSubstance(lower, higher)).toEqual(['$.p constraint-changed consumers minor'])
  expect(await ofSubstance(higher, lower)).toEqual(['$.p constraint-changed producers minor'])
})
