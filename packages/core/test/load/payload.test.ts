import { payloadOf } from '@samm/core/payload/payload.ts'
import { exampleOf } from '@samm/core/payload/value.ts'
import { expect, test } from 'vitest'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { texts, trait, using } from '../validate/support.ts'

const fieldOf = async (body: string) => payloadOf(await aspectOf(body)).root.fields[0]
const keysOf = (fields) => fields.map(({ key }) => key)

test('a length counts the members of a collection, and other Constraints go to them, the tightest winning', async () => {
  const { shape } = await fieldOf(
    using(`
    :C a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:SortedSet ; samm-c:elementCharacteristic :Member ] ;
      samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:maxValue "3"^^xsd:nonNegativeInteger ], [ a samm-c:RangeConstraint ; samm-c:minValue 2 ; samm-c:maxValue 99 ] .
    :Member a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:Code ; samm:dataType xsd:integer ] ;
      samm-c:constraint [ a samm-c:RangeConstraint ; samm-c:minValue 0 ; samm-c:maxValue 9 ] .`),
  )
  expect(shape).toMatchObject({
    kind: 'array',
    unique: true,
    ordered: true,
    maxItems: 3,
    items: { facets: { min: { value: 2 }, max: { value: 9 } } },
  })
})

test('an abstract Entity is one of those that extend it, inherited keys first', async () => {
  const { shape } = await fieldOf(
    using(`:C a samm-c:SingleEntity ; samm:dataType :Base .
    :Base a samm:AbstractEntity ; samm:properties ( :a :open ) . :open a samm:AbstractProperty .
    :One a samm:Entity ; samm:extends :Base ; samm:properties ( [ samm:extends :open ; samm:characteristic samm-c:Boolean ] ) .
    :Two a samm:Entity ; samm:extends :One ; samm:properties ( :b ) .\n${texts('a', 'b')}`),
  )
  expect(shape.variants.map(({ fields }) => keysOf(fields))).toEqual([
    ['a', 'open'],
    ['a', 'open', 'b'],
  ])
})

test('only the field that leads back is recursive', async () => {
  const field = await fieldOf(
    using(
      ':C a samm-c:SingleEntity ; samm:dataType :E .\n:E a samm:Entity ; samm:properties ( [ samm:property :p ; samm:optional true ] ) .',
    ),
  )
  expect([field.recursive, field.shape.object.fields[0].recursive]).toEqual([false, true])
})

test("an instance's JSON has payload names and texts by language, and nothing that is not in the payload", async () => {
  const { shape } = await fieldOf(
    using(`:C a samm-c:Enumeration ; samm:dataType :E ; samm-c:values ( :I ) .
    :E a samm:Entity ; samm:properties ( [ samm:property :a ; samm:payloadName "__proto__" ] [ samm:property :b ; samm:notInPayload true ] :label ) .
    :label a samm:Property ; samm:characteristic samm-c:MultiLanguageText .
    :I a :E ; :a "x" ; :b "y" ; :label "on"@en, "an"@de .\n${texts('a', 'b')}`),
  )
  expect(JSON.stringify(shape.members[0].json)).toBe(
    '{"__proto__":"x","label":{"en":"on","de":"an"}}',
  )
})

test('an example is used only where it fits', async () => {
  const withExample = async (value: number) =>
    exampleOf(
      await fieldOf(
        trait('xsd:integer', 'RangeConstraint ; samm-c:maxValue 5', `samm:exampleValue ${value}`),
      ),
    )
  expect([await withExample(5), await withExample(6)]).toEqual([5, undefined])
  expect(
    exampleOf(
      await fieldOf(
        using(':C a samm-c:List ; samm:dataType xsd:string .', 'samm:exampleValue "a"'),
      ),
    ),
  ).toEqual(['a'])
})
