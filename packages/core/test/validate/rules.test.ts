import { loadAspect } from '@samm/core/load/load.ts'
import { describe, expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { diagnose, texts, trait, using } from './support.ts'

const text = ':C a samm:Characteristic ; samm:dataType xsd:string .'
const aspect = (properties: string, rest = texts('a', 'b')) =>
  `:A a samm:Aspect ; samm:properties ( ${properties} ) .\n${rest}`
const entity = (attributes: string, rest = texts('a', 'b')) =>
  using(
    `:C a samm-c:SingleEntity ; samm:dataType :E .\n:E a samm:Entity ; ${attributes} .\n${rest}`,
  )
const instances = (properties: string, values: string, rest = texts('a', 'b')) =>
  using(
    `:C a samm-c:Enumeration ; samm:dataType :E ; samm-c:values ( :I ) .\n:E a samm:Entity ; samm:properties ( ${properties} ) .\n:I a :E ; ${values} .\n${rest}`,
  )
const structured = (rule: string, elements: string, rest = '') =>
  using(`
  :C a samm-c:StructuredValue ; samm:dataType xsd:string ; samm-c:deconstructionRule "${rule}" ; samm-c:elements ( ${elements} ) .
  :a a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "x" .\n${rest}`)
const listOf = (name: string) =>
  `:${name} a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType xsd:int ] .`

type Case = [name: string, model: string, ...diagnostics: string[]]

const blocking: Case[] = [
  ['no type', using(':C samm:dataType xsd:string .'), 'error missing-type «:C»'],
  [
    'a misspelt class',
    using(':C a samm-c:Enumaration ; samm:dataType xsd:string .'),
    'error unresolved «samm-c:Enumaration»',
  ],
  [
    'two classes',
    using(':C a samm-c:List, samm-c:Code ; samm:dataType xsd:string .'),
    'error several-types «samm-c:Code»',
  ],
  ['an element as a type', using(':C a samm-c:Text .'), 'error instance-of-instance «samm-c:Text»'],
  [
    'an anonymous Property',
    aspect('[ a samm:Property ; samm:characteristic samm-c:Text ]'),
    'error anonymous-element «[»',
  ],
  ['a missing element', using(''), 'error unresolved «:C»'],
  ['no Characteristic', aspect(':a', ':a a samm:Property .'), 'error missing-attribute «:a»'],
  [
    'a misspelt attribute, once',
    aspect(':a', ':a a samm:Property ; samm:characteristc samm-c:Text .'),
    'error missing-attribute «samm:characteristc»',
  ],
  ['no data type', using(':C a samm-c:Code .'), 'error missing-data-type «:C»'],
  ['a collection of nothing', using(':C a samm-c:Set .'), 'error missing-member-type «:C»'],
  [
    'two data types',
    using(':C a samm-c:Code ; samm:dataType xsd:string, xsd:int .'),
    'error too-many-values «xsd:int»',
  ],
  [
    'a data type that SAMM lacks',
    using(':C a samm-c:Code ; samm:dataType xsd:token .'),
    'error wrong-type-reference «xsd:token»',
  ],
  [
    'a literal for an element',
    aspect(':a', ':a a samm:Property ; samm:characteristic "Text" .'),
    'error wrong-node-kind «"Text"»',
  ],
  [
    'an element of another class',
    aspect(':a', ':a a samm:Property ; samm:characteristic :A .'),
    'error wrong-class «:A»',
  ],
  [
    'no list',
    `:A a samm:Aspect ; samm:properties :a .\n${texts('a')}`,
    'error wrong-node-kind «:a»',
  ],
  [
    'a Characteristic among Properties',
    aspect('samm-c:Text'),
    'error wrong-property-use «samm-c:Text»',
  ],
  ['brackets without a Property', aspect('[ samm:optional true ]'), 'error wrong-property-use «[»'],
  [
    'optional as a string',
    aspect('[ samm:property :a ; samm:optional "yes" ]'),
    'error wrong-property-use «"yes"»',
  ],
  [
    'optional as a number, on the Property itself',
    using(text, 'samm:optional 5'),
    'error wrong-literal-type «5»',
  ],
  [
    'two Properties under one key',
    aspect(':a [ samm:property :b ; samm:payloadName "a" ]'),
    'error ambiguous-key «"a"»',
  ],
  [
    'a key that a grandparent has',
    entity(
      'samm:extends :F ; samm:properties ( [ samm:property :b ; samm:payloadName "a" ] )',
      `:F a samm:Entity ; samm:extends :G .\n:G a samm:AbstractEntity ; samm:properties ( :a ) .\n${texts('a', 'b')}`,
    ),
    'error ambiguous-key «"a"»',
  ],
  [
    'an extension without a Characteristic',
    entity(
      'samm:extends samm-e:TimeSeriesEntity ; samm:properties ( [ samm:extends samm-e:value ] )',
    ),
    'error invalid-extension «[»',
  ],
  [
    'Entities that extend each other',
    entity('samm:extends :F', ':F a samm:Entity ; samm:extends :E .'),
    'error circular-definition «:F»',
  ],
  [
    'a list of itself',
    using(':C a samm-c:List ; samm-c:elementCharacteristic :C .'),
    'error circular-definition «:C»',
  ],
  ['a recursion without end', entity('samm:properties ( :p )'), 'error required-recursion «:p»'],
  [
    'an empty Enumeration',
    using(':C a samm-c:Enumeration ; samm:dataType xsd:int ; samm-c:values ( ) .'),
    'error empty-list «( )»',
  ],
  [
    'a value of another type',
    using(':C a samm-c:Enumeration ; samm:dataType xsd:integer ; samm-c:values ( 1 "two" ) .'),
    'error value-of-wrong-type «"two"»',
  ],
  [
    'a Property as a value',
    using(':C a samm-c:Enumeration ; samm:dataType xsd:integer ; samm-c:values ( 1 :p ) .'),
    'error property-as-value «:p»',
  ],
  ['an instance that lacks a Property', instances(':a :b', ':a "x"'), 'error missing-part «:I»'],
  ['an instance with a wrong value', instances(':a', ':a 5'), 'error value-of-wrong-type «5»'],
  ['an instance with two values', instances(':a', ':a "x", "y"'), 'error too-many-values «"y"»'],
  [
    'no regular expression',
    trait('xsd:string', 'RegularExpressionConstraint ; samm:value "(["'),
    'error invalid-pattern «"(["»',
  ],
  [
    'an unknown encoding',
    trait('xsd:string', 'EncodingConstraint ; samm:value samm:UTF-7'),
    'error wrong-constant «samm:UTF-7»',
  ],
  [
    'a negative length',
    trait('xsd:string', 'LengthConstraint ; samm-c:minValue "-1"^^xsd:nonNegativeInteger'),
    'error invalid-literal «"-1"^^xsd:nonNegativeInteger»',
  ],
  [
    'bounds the wrong way round',
    trait('xsd:integer', 'RangeConstraint ; samm-c:minValue 5 ; samm-c:maxValue 1'),
    'error unsatisfiable «1»',
  ],
  [
    'no whole number in a range',
    trait(
      'xsd:integer',
      `RangeConstraint ; samm-c:minValue 1 ; samm-c:maxValue 2 ;
    samm-c:lowerBoundDefinition samm-c:GREATER_THAN ; samm-c:upperBoundDefinition samm-c:LESS_THAN`,
    ),
    'error unsatisfiable «:C»',
  ],
  [
    'three different booleans',
    using(`:C a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:Set ; samm:dataType xsd:boolean ] ;
    samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:minValue "3"^^xsd:nonNegativeInteger ] .`),
    'error unsatisfiable «:C»',
  ],
  [
    'a fault in an anonymous Characteristic',
    aspect(
      ':a',
      ':a a samm:Property ; samm:characteristic [ a samm-c:Either ; samm-c:left samm-c:Text ] .',
    ),
    'error missing-attribute «[»',
  ],
]

const building: Case[] = [
  ['a sound model', using(text)],
  [
    'foreign triples',
    using(
      `${text}\n<https://example.com/doc> <http://purl.org/dc/terms/title> "x" .\n<https://example.com/doc> <http://purl.org/dc/terms/creator> [ a <urn:x:Team> ] .`,
    ),
  ],
  [
    'an optional recursion',
    entity('samm:properties ( [ samm:property :p ; samm:optional true ] )'),
  ],
  [
    'an example that can be cast',
    using(':C a samm-c:Code ; samm:dataType xsd:decimal .', 'samm:exampleValue "1"^^xsd:byte'),
  ],
  [
    'a text without a language',
    using(text, 'samm:description "plain"'),
    'error wrong-literal-type «"plain"»',
  ],
  [
    'a langString without a language',
    using(text, 'samm:description "x"^^rdf:langString'),
    'error wrong-literal-type «"x"^^rdf:langString»',
  ],
  ['an empty text', using(text, 'samm:preferredName ""@en'), 'error empty-text «""@en»'],
  [
    'a language twice',
    using(text, 'samm:preferredName "a"@en, "b"@EN'),
    'error repeated-language «"b"@EN»',
  ],
  [
    'a link as a string',
    using(text, 'samm:see "https://example.com"'),
    'error wrong-node-kind «"https://example.com"»',
  ],
  [
    'a misspelt optional attribute',
    using(text, 'samm:exampelValue "x"'),
    'warning unknown-attribute «samm:exampelValue»',
  ],
  [
    'an unknown unit',
    using(':C a samm-c:Measurement ; samm:dataType xsd:float ; samm-c:unit unit:kilometer .'),
    'error unresolved «unit:kilometer»',
  ],
  [
    'no unit',
    using(':C a samm-c:Measurement ; samm:dataType xsd:float .'),
    'error missing-attribute «:C»',
  ],
  [
    'a Duration in metres',
    using(':C a samm-c:Duration ; samm:dataType xsd:float ; samm-c:unit unit:metre .'),
    'error unfit-data-type «unit:metre»',
  ],
  [
    'a SingleEntity of a scalar',
    using(':C a samm-c:SingleEntity ; samm:dataType xsd:int .'),
    'error unfit-data-type «xsd:int»',
  ],
  [
    'a TimeSeries of a scalar',
    using(':C a samm-c:TimeSeries ; samm:dataType xsd:int .'),
    'error unfit-data-type «xsd:int»',
  ],
  [
    'equal sides',
    using(':C a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right samm-c:Text .'),
    'error equal-sides «samm-c:Text»',
  ],
  [
    'both kinds of member type',
    using(
      ':C a samm-c:List ; samm:dataType xsd:string ; samm-c:elementCharacteristic samm-c:Text .',
    ),
    'warning too-many-values «samm-c:Text»',
  ],
  [
    'optional false',
    aspect('[ samm:property :a ; samm:optional false ]'),
    'error needless-use-node «false»',
  ],
  [
    'optional on the Property itself',
    using(text, 'samm:optional true'),
    'warning misplaced-mark «samm:optional»',
  ],
  [
    'a payload name on a Characteristic',
    using(':C a samm-c:Code ; samm:dataType xsd:int ; samm:payloadName 5 .'),
    'error wrong-literal-type «5»',
  ],
  [
    'a Characteristic beside samm:property',
    aspect('[ samm:property :a ; samm:optional true ; samm:characteristic samm-c:Boolean ]'),
    'warning unknown-attribute «samm:characteristic»',
  ],
  [
    'a Property that extends a concrete one',
    using(`${text}\n${texts('a')}`, 'samm:extends :a'),
    'warning wrong-class «:a»',
  ],
  [
    'a stray attribute that leads back',
    entity('samm-c:baseCharacteristic :E'),
    'warning unknown-attribute «samm-c:baseCharacteristic»',
  ],
  [
    'an ill-formed curie as the example of a date',
    using(':C a samm-c:Code ; samm:dataType xsd:date .', 'samm:exampleValue "x"^^samm:curie'),
    'warning invalid-literal «"x"^^samm:curie»',
    'error value-of-wrong-type «"x"^^samm:curie»',
  ],
  [
    'a built-in Characteristic defined anew',
    `${aspect(':a')}\nsamm-c:Text a samm:Characteristic ; samm:dataType xsd:int .`,
    'warning reserved-namespace «samm-c:Text»',
  ],
  [
    'a new unit among those of SAMM',
    using(
      ':C a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit unit:pallets .\nunit:pallets a samm:Unit ; samm:symbol "p" .',
    ),
    'warning reserved-namespace «unit:pallets»',
  ],
  ['a Property twice', aspect(':a :b :a'), 'warning repeated-member «:a»'],
  [
    'an inherited Property again',
    entity(
      'samm:extends :F ; samm:properties ( :a )',
      `:F a samm:Entity ; samm:properties ( :a ) .\n${texts('a')}`,
    ),
    'error ambiguous-key «:a»',
  ],
  [
    'an abstract Property left open',
    entity('samm:extends samm-e:TimeSeriesEntity'),
    'warning abstract-property-left «:E»',
  ],
  [
    'an extension that is not inherited',
    entity('samm:properties ( [ samm:extends samm-e:x ; samm:characteristic samm-c:Text ] )'),
    'error invalid-extension «[»',
  ],
  [
    'an abstract Entity that nothing extends',
    using(':C a samm-c:SingleEntity ; samm:dataType :E .\n:E a samm:AbstractEntity .'),
    'error abstract-data-type «:E»',
  ],
  [
    'notInPayload outside an Enumeration',
    entity('samm:properties ( :a [ samm:property :b ; samm:notInPayload true ] )'),
    'error invalid-not-in-payload «[»',
  ],
  [
    'nothing left for the payload',
    instances('[ samm:property :a ; samm:notInPayload true ]', ':a "x"'),
    'error invalid-not-in-payload «[»',
  ],
  [
    'a recursion through a list',
    using(':C a samm-c:List ; samm:dataType :E .\n:E a samm:Entity ; samm:properties ( :p ) .'),
    'error required-recursion «:p»',
  ],
  [
    'an optional input',
    `:A a samm:Aspect ; samm:operations ( :o ) .\n:o a samm:Operation ; samm:input ( [ samm:property :a ; samm:optional true ] ) .\n${texts('a')}`,
    'error marked-parameter «[»',
  ],
  [
    'a value twice',
    using(':C a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "a" "a" ) .'),
    'warning repeated-member «"a"»',
  ],
  [
    'one ill-formed value',
    using(
      ':C a samm-c:Enumeration ; samm:dataType xsd:byte ; samm-c:values ( "1"^^xsd:byte "300"^^xsd:byte ) .',
    ),
    'error invalid-literal «"300"^^xsd:byte»',
  ],
  [
    'a default that is no value',
    using(
      ':C a samm-c:State ; samm:dataType xsd:string ; samm-c:values ( "on" ) ; samm-c:defaultValue "off" .',
    ),
    'error default-not-listed «"off"»',
  ],
  [
    'a foreign value in an instance',
    instances(':a', ':a "x" ; :b "y"'),
    'error foreign-assertion «:b»',
  ],
  [
    'a lone value for a collection',
    instances(':a', ':a "1"^^xsd:int', listOf('a')),
    'error list-required «"1"^^xsd:int»',
  ],
  [
    'equal instances',
    instances(':a', ':a "x"', `:J a :E ; :a "x" .\n${texts('a')}`).replace('( :I )', '( :I :J )'),
    'warning equal-instances «:J»',
  ],
  [
    'a Constraint of no subclass',
    using(
      ':C a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint :K .\n:K a samm:Constraint .',
    ),
    'error plain-constraint «:K»',
  ],
  ['a range without bounds', trait('xsd:int', 'RangeConstraint'), 'error missing-part «:K»'],
  [
    'the same, anonymous',
    using(
      ':C a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint [ a samm-c:LengthConstraint ] .',
    ),
    'warning missing-part «[»',
  ],
  [
    'a bound of another type',
    trait('xsd:float', 'RangeConstraint ; samm-c:minValue 5'),
    'error value-of-wrong-type «5»',
  ],
  [
    'a length as a plain integer',
    trait('xsd:string', 'LengthConstraint ; samm-c:maxValue 5'),
    'error wrong-literal-type «5»',
  ],
  [
    'a length on a number',
    trait('xsd:int', 'LengthConstraint ; samm-c:maxValue "5"^^xsd:nonNegativeInteger'),
    'error unfit-data-type «:K»',
  ],
  [
    'a range on a string',
    trait('xsd:string', 'RangeConstraint ; samm-c:maxValue "z"'),
    'warning ignored-constraint «:K»',
  ],
  [
    'fixed point on a float',
    trait(
      'xsd:float',
      'FixedPointConstraint ; samm-c:scale "1"^^xsd:positiveInteger ; samm-c:integer "1"^^xsd:positiveInteger',
    ),
    'error unfit-data-type «:K»',
  ],
  ['a known language', trait('xsd:string', 'LanguageConstraint ; samm-c:languageCode "de"')],
  [
    'an unknown language',
    trait('xsd:string', 'LanguageConstraint ; samm-c:languageCode "xx"'),
    'error invalid-language-code «"xx"»',
  ],
  ['a known locale', trait('xsd:string', 'LocaleConstraint ; samm-c:localeCode "zh-Hant-TW"')],
  [
    'an unknown region',
    trait('xsd:string', 'LocaleConstraint ; samm-c:localeCode "de-JJ"'),
    'error invalid-locale-code «"de-JJ"»',
  ],
  ['a sound StructuredValue', structured('(\\\\w)-', ':a "-"')],
  [
    'a rule with a group too many',
    structured('(\\\\w)(-)', ':a "-"'),
    'error unfit-deconstruction «"(\\\\w)(-)"»',
  ],
  ['a StructuredValue without a Property', structured('-', '"-"'), 'error missing-part «( "-" )»'],
  ['a list as a part', structured('(.)', ':b', listOf('b')), 'error unfit-part «:b»'],
  [
    'an example of another type',
    using(text, 'samm:exampleValue 5'),
    'error value-of-wrong-type «5»',
  ],
  [
    '30 February',
    using(
      ':C a samm-c:Code ; samm:dataType xsd:date .',
      'samm:exampleValue "2030-02-30"^^xsd:date',
    ),
    'error invalid-literal «"2030-02-30"^^xsd:date»',
  ],
  [
    'a date as a dateTime',
    using(
      ':C a samm-c:Code ; samm:dataType xsd:dateTime .',
      'samm:exampleValue "2030-02-03"^^xsd:dateTime',
    ),
    'warning invalid-literal «"2030-02-03"^^xsd:dateTime»',
  ],
  [
    '1 as a boolean example',
    using(':C a samm-c:Code ; samm:dataType xsd:boolean .', 'samm:exampleValue "1"^^xsd:boolean'),
    'error example-not-allowed «"1"^^xsd:boolean»',
  ],
  [
    'an example off its pattern',
    trait('xsd:string', 'RegularExpressionConstraint ; samm:value "^a"', 'samm:exampleValue "b"'),
    'error example-breaks-pattern «"b"»',
  ],
  [
    'an example off its range',
    trait('xsd:integer', 'RangeConstraint ; samm-c:maxValue 5', 'samm:exampleValue 6'),
    'warning value-breaks-constraint «6»',
  ],
  [
    'a date off its range',
    trait(
      'xsd:date',
      'RangeConstraint ; samm-c:minValue "2030-01-01"^^xsd:date',
      'samm:exampleValue "2029-12-31"^^xsd:date',
    ),
    'warning value-breaks-constraint «"2029-12-31"^^xsd:date»',
  ],
  [
    'an example off its Enumeration',
    using(
      ':C a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "a" ) .',
      'samm:exampleValue "b"',
    ),
    'warning value-breaks-constraint «"b"»',
  ],
  [
    'a default off a Constraint',
    using(`:C a samm-c:Trait ; samm-c:constraint [ a samm-c:RangeConstraint ; samm-c:minValue 2 ] ;
    samm-c:baseCharacteristic [ a samm-c:State ; samm:dataType xsd:integer ; samm-c:values ( 1 2 ) ; samm-c:defaultValue 1 ] .`),
    'warning value-breaks-constraint «1»',
  ],
]

describe('a fault that leaves the payload undefined blocks a build', () => {
  test.each(blocking)('%s', async (_, model, ...expected) => {
    expect(await diagnose(model)).toEqual(expected)
    expect((await loadAspect({ text: turtle(model) })).ok).toBe(false)
  })
})

describe('any other fault is a warning in a build', () => {
  test.each(building)('%s', async (_, model, ...expected) => {
    expect(await diagnose(model)).toEqual(expected)
    const built = await loadAspect({ text: turtle(model) })
    expect(built.ok).toBe(true)
    expect(built.diagnostics.map(({ severity }) => severity)).toEqual(expected.map(() => 'warning'))
  })
})

test('a foreign triple about an element is advice, and quiet in a build', async () => {
  const model = using(`${text}\n:C <http://purl.org/dc/terms/creator> [ a <urn:x:Team> ] .`)
  expect(await diagnose(model)).toEqual([
    'warning foreign-statement «<http://purl.org/dc/terms/creator>»',
  ])
  expect((await loadAspect({ text: turtle(model) })).diagnostics).toEqual([])
})

test("a subclass of the user's own builds as its SAMM class", async () => {
  const model = using(
    ':Mine <http://www.w3.org/2000/01/rdf-schema#subClassOf> samm-c:Code .\n:C a :Mine ; samm:dataType xsd:string .',
  )
  const built = await loadAspect({ text: turtle(model) })
  expect(built.diagnostics).toEqual([])
  expect(built.unwrap().properties).toMatchObject([
    { property: { characteristic: { kind: 'Code' } } },
  ])
})

test('a word that is newer than the file', async () => {
  const model = aspect(':a', ':a a samm:Property ; samm:characteristic samm-c:Reference .')
  expect(await diagnose(model, { version: '2.1.0' })).toEqual([
    'warning newer-word «samm-c:Reference»',
  ])
  expect(await diagnose(model)).toEqual([])
})

test('independent faults come in one run', async () => {
  expect(
    await diagnose(
      aspect(
        ':a :b :c',
        ':a a samm:Property .\n:b a samm:Property ; samm:characteristic samm-c:Txet .',
      ),
    ),
  ).toEqual([
    'error unresolved «:c»',
    'error missing-attribute «:a»',
    'error unresolved «samm-c:Txet»',
  ])
})
