import { sampleOf } from '@samm/core/emit/sample/index.ts'
import { validatorOf } from '@samm/core/emit/validator/index.ts'
import { openLibrary } from '@samm/core/load/library.ts'
import { validate } from '@samm/core/load/load.ts'
import { fromMemory } from '@samm/core/resolve/strategies.ts'
import { describe, expect, test } from 'vitest'
import { aspectOf, turtle } from '../../../../scripts/test-support/models.ts'
import { diagnose, texts, trait, using } from './support.ts'

const EITHER = 'a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right samm-c:Boolean'
const META_META = 'urn:samm:org.eclipse.esmf.samm:meta-meta-model:2.2.0#'
const COMMENT = '<http://www.w3.org/2000/01/rdf-schema#comment>'
const INSTANCE = `${texts('q')} :E a samm:Entity ; samm:properties ( :q ) . :i a :E ; :q "a"`
const CODE = ':C a samm-c:Code ; samm:dataType xsd:string'

const extending = (inParent: string, inChild = '') =>
  using(`:C a samm-c:SingleEntity ; samm:dataType :Gas . :flow a samm:AbstractProperty .
  :Burner a samm:AbstractEntity ; samm:properties ( ${inParent} ) .
  :Gas a samm:Entity ; samm:extends :Burner ;
    samm:properties ( [ samm:extends :flow ; samm:characteristic samm-c:Text ${inChild} ] ) .`)

const inLanguages = (...constraints: string[]) =>
  using(`:C a samm-c:Trait ; samm-c:baseCharacteristic samm-c:MultiLanguageText ;
    samm-c:constraint ${constraints.join(', ')} .`)
const language = (code: string) => `[ a samm-c:LanguageConstraint ; samm-c:languageCode "${code}" ]`
const locale = (code: string) => `[ a samm-c:LocaleConstraint ; samm-c:localeCode "${code}" ]`

const structured = (rule: string) =>
  using(`:C a samm-c:StructuredValue ; samm:dataType xsd:string ; samm-c:elements ( :q "-" :r ) ;
    samm-c:deconstructionRule "${rule}" . ${texts('q', 'r')}`)

test.each<[string, string, string[]]>([
  [
    'marks on an abstract Property',
    extending('[ samm:property :flow ; samm:optional true ; samm:payloadName "rate" ]'),
    ['warning ignored-statement «samm:optional»', 'warning ignored-statement «samm:payloadName»'],
  ],
  ['the same marks where it is extended', extending(':flow', '; samm:optional true'), []],
  [
    'a description beside samm:property',
    `:A a samm:Aspect ; samm:properties ( [ samm:property :p ; samm:optional true ; samm:description "x"@en ] ) . ${texts('p')}`,
    ['warning ignored-statement «samm:description»'],
  ],
  [
    'an example on an Either',
    using(`:C ${EITHER} .`, 'samm:exampleValue "warm"'),
    ['warning value-breaks-constraint «"warm"»'],
  ],
  [
    'an example and a Constraint on a list of Eithers',
    using(
      `:C a samm-c:Trait ; samm-c:constraint :K ; samm-c:baseCharacteristic [ a samm-c:List ; samm-c:elementCharacteristic [ ${EITHER} ] ] .
      :K a samm-c:RegularExpressionConstraint ; samm:value "a" .`,
      'samm:exampleValue "warm"',
    ),
    ['warning value-breaks-constraint «"warm"»', 'warning ignored-constraint «:K»'],
  ],
  [
    'an example without the language that its members need',
    using(
      ':C a samm-c:List ; samm-c:elementCharacteristic samm-c:MultiLanguageText .',
      'samm:exampleValue "warm"',
    ),
    ['warning value-breaks-constraint «"warm"»'],
  ],
  [
    'a list as the example of one value',
    using(`${CODE} .`, 'samm:exampleValue ( "a" )'),
    ['warning value-breaks-constraint «( "a" )»'],
  ],
  [
    'an example that is none of the listed instances',
    using(
      `:C a samm-c:Enumeration ; samm:dataType :E ; samm-c:values ( :i ) . ${INSTANCE} . :j a :E ; :q "b" .`,
      'samm:exampleValue :j',
    ),
    ['warning value-breaks-constraint «:j»'],
  ],
  ['a second Aspect', ':A a samm:Aspect . :B a samm:Aspect .', ['warning several-aspects «:B»']],
  ['a rule with too few groups', structured('(a)-b'), ['warning unfit-deconstruction «"(a)-b"»']],
  ['a rule with too many', structured('((a))-(b)'), ['warning unfit-deconstruction «"((a))-(b)"»']],
  ['a rule with other brackets', structured('(?:(a))-[(](b)'), []],
  ...['ordered', 'allowDuplicates'].map((name): [string, string, string[]] => [
    `a collection that sets ${name}`,
    using(`:C a samm-c:List ; samm:dataType xsd:string ; <${META_META}${name}> false .`),
    [`error too-many-values «<${META_META}${name}>»`],
  ]),
  [
    'another data type on a Trait',
    using(
      `:C a samm-c:Trait ; samm:dataType xsd:int ; samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint ${language('de')} .`,
    ),
    ['warning ignored-statement «samm:dataType»'],
  ],
  [
    'NaN as a bound',
    trait('xsd:double', 'RangeConstraint ; samm-c:minValue "NaN"^^xsd:double'),
    ['warning ignored-statement «samm-c:minValue»'],
  ],
  [
    'two languages',
    inLanguages(language('de'), language('en')),
    ['warning conflicting-languages «:C»'],
  ],
  [
    'a locale of another language',
    inLanguages(language('de'), locale('en-GB')),
    ['warning conflicting-languages «:C»'],
  ],
  ['a locale of the language', inLanguages(language('de'), locale('de-AT')), []],
  [
    'an attribute without its prefix',
    using(`${CODE} ; :description "x"@en .`),
    ['warning unknown-attribute «:description»'],
  ],
  [
    'an attribute of RDF Schema',
    using(`${CODE} ; ${COMMENT} "x" .`),
    [`warning foreign-statement «${COMMENT}»`],
  ],
  [
    'a misspelt second type',
    using(`${CODE} ; a samm-c:Lsit .`),
    ['warning ignored-statement «samm-c:Lsit»'],
  ],
  [
    'an anonymous element that nothing uses',
    '[] a samm-c:Code ; samm:dataType xsd:int .',
    ['warning ignored-statement «[»'],
  ],
  ['attributes of nothing', '[] samm:description "x"@en .', ['warning ignored-statement «[»']],
  [
    'a name of the model without a class',
    `:x ${COMMENT} "x" .`,
    ['warning ignored-statement «:x»'],
  ],
])('%s', async (_, body, expected) => {
  expect(await diagnose(body)).toEqual(expected)
})

test.each([
  [extending('[ samm:property :flow ]'), '['],
  [
    `:A a samm:Aspect ; samm:properties ( [ samm:property :p ; samm:optional "1"^^xsd:boolean ] ) . ${texts('p')}`,
    '"1"^^xsd:boolean',
  ],
  [using(`${CODE} .`, 'samm:exampleValue ()'), '()'],
  [':heat a samm:QuantityKind .', ':heat'],
  [`${INSTANCE} ; samm:description "x"@en .`, 'samm:description'],
  ['<https://example.com/a> a <https://example.com/B> .', '<https://example.com/B>'],
  [':K a samm-c:LanguageConstraint ; samm-c:languageCode "de"@en .', '"de"@en'],
  [
    ':Mine <http://www.w3.org/2000/01/rdf-schema#subClassOf> samm-c:Code . :C a :Mine ; samm:dataType xsd:int .',
    ':Mine',
  ],
])('what only ESMF refuses is advice (%#)', async (body, token) => {
  expect(await diagnose(body)).toEqual([`warning refused-by-esmf «${token}»`])
})

test.each([locale('de_AT'), locale('de-XY1'), language('deu')])(
  '%s is reported, and not enforced',
  async (constraint) => {
    expect(await diagnose(inLanguages(constraint))).toHaveLength(1)
    const aspect = await aspectOf(inLanguages(constraint))
    const validator = await validatorOf(aspect)
    expect(validator.is({ p: { 'de-AT': 'Ofen' } })).toBe(true)
    expect(validator.is(sampleOf(aspect).unwrap())).toBe(true)
  },
)

describe('a message names the slip', () => {
  async function messagesOf(body: string) {
    const { diagnostics } = await validate(
      { text: turtle(body) },
      { rules: { undocumented: 'off' } },
    )
    return diagnostics.map(({ message, hint }) => `${message} ${hint ?? ''}`)
  }
  const measurement = (unit: string) =>
    using(`:C a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit ${unit} .`)

  test.each([
    [':cone a unit:Unit .', 'Did you mean samm:Unit?'],
    [measurement('samm:kilogram'), 'Did you mean unit:kilogram?'],
    [measurement(':kilogram'), 'Did you mean unit:kilogram?'],
    [using(':C a samm-c:Code ; samm:dataType samm:string .'), 'Did you mean xsd:string?'],
    [
      using(':C a samm-c:Code ; samm:dataType xsd:double .', 'samm:exampleValue "NaN"^^xsd:double'),
      'is a valid xsd:double, but JSON cannot hold it',
    ],
    [
      using(
        ':C a samm-c:Enumeration ; samm:dataType xsd:float ; samm-c:values ( "INF"^^xsd:float ) .',
      ),
      'JSON cannot hold NaN or infinity',
    ],
  ])('%s', async (body, words) => {
    expect(await messagesOf(body)).toEqual([expect.stringContaining(words)])
  })
})

describe('a file that seems meant to give an Aspect', () => {
  async function hiding(text: string) {
    const library = await openLibrary({ models: [fromMemory({ 'A.ttl': text })] })
    return library.unreadable().map(({ rule, path }) => `${rule} ${path}`)
  }
  const aspect = turtle(':A a samm:Aspect ; samm:properties ( ) .')

  test.each([
    turtle(':A a samm:Aspcet .'),
    turtle(':A a samm:aspect .'),
    turtle(':A a samm-c:Aspect .'),
    turtle(':A a :Aspect ; samm:properties ( ) .'),
    turtle(':A a "samm:Aspect" ; samm:properties ( ) .'),
    turtle(':A a samm:AspectModel ; samm:properties ( ) .'),
    turtle(':A samm:properties ( ) .'),
    turtle('[] a samm:Aspect .'),
    turtle(':A a samm:Aspect . :B a samm:Aspcet .'),
    aspect.replace(':meta-model:', ':metamodel:'),
    aspect.replace(/(meta-model:[\d.]+)#/, '$1'),
    aspect.replace(/(meta-model:[\d.]+)#/, '$1/'),
    aspect.replace(
      'urn:samm:org.eclipse.esmf.samm:meta-model',
      'urn:sam:org.eclipse.esmf.samm:meta-model',
    ),
  ])('is named, and is not valid (%#)', async (text) => {
    expect(await hiding(text)).toEqual(['lost-aspect A.ttl'])
    expect((await validate({ text })).files).toMatchObject([{ valid: false }])
  })

  test.each([
    texts('p'),
    ':E a samm:Entity ; samm:properties ( ) .',
    ':E a samm:Entitiy ; samm:properties ( ) .',
    ':E samm:properties ( ) . :C a samm-c:SingleEntity ; samm:dataType :E .',
    ':Aspect a samm:Entity . :one a :Aspect .',
    ':one a <urn:samm:com.example.other:1.0.0#Aspect> .',
  ])('is not one of shared elements: %s', async (body) => {
    expect(await hiding(turtle(body))).toEqual([])
  })
})
