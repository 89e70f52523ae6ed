import { validate } from '@samm/core/load/load.ts'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

const HEADER = '# Copyright (c) 2025 Example Ltd\n'
const texts = (name = 'A name', description = 'What it means.') =>
  `samm:preferredName "${name}"@en ; samm:description "${description}"@en`
const element = (name: string, rest: string) => `:${name} a ${rest} ; ${texts()} .`
const TEXT = 'samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "a"'
const STRING = 'samm:Characteristic ; samm:dataType xsd:string'

async function review(text: string) {
  const { diagnostics } = await validate({ text }, { preset: 'catena-x' })
  return diagnostics.map(({ rule }) => rule.replace('catena-x-', 'cx '))
}

test.each([
  [element('text', TEXT), []],
  [element('Text', TEXT), ['cx naming']],
  [element('my__text', TEXT), ['cx naming']],
  [element('catenaXID', TEXT), ['cx reserved-name']],
  [`:p a ${TEXT} .`, ['cx undocumented']],
  [`:C a ${STRING} ; ${texts().replaceAll('@en', '@de')} .`, ['cx undocumented']],
  [`:C a ${STRING} ; ${texts().replaceAll('@en', '@en-GB')} .`, []],
  [`:p a ${TEXT} ; ${texts('Order', 'order.')} .`, ['cx same-texts']],
  [`:p a ${TEXT} ; ${texts('orderId')} .`, ['cx preferred-name']],
  [`:p a ${TEXT} ; ${texts('eMobility')} .`, []],
  [element('p', 'samm:Property ; samm:characteristic samm-c:Text'), ['cx example']],
  [element('p', `samm:Property ; samm:characteristic [ a ${STRING} ]`), ['cx example']],
  [
    element('p', 'samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType :E ]') +
      element('E', 'samm:Entity ; samm:properties ( :q )') +
      element('q', TEXT) +
      ':first a :E ; :q "a" .',
    ['cx naming'],
  ],
  [
    element('speed', TEXT.replace('samm-c:Text', ':Speed')) + element('Speed', STRING),
    ['cx characteristic-name'],
  ],
  [
    element(
      'A',
      'samm:Aspect ; samm:properties ( [ samm:property :p ; samm:payloadName "a__b" ] )',
    ) + element('p', TEXT),
    ['cx payload-name'],
  ],
  [element('metre', 'samm:Unit ; samm:symbol "m"'), ['cx unit']],
])('%s', async (body, expected) => {
  expect(await review(HEADER + turtle(body.replaceAll('.:', '.\n:')))).toEqual(expected)
})

test('a model as a whole', async () => {
  const namespace = 'urn:samm:io.catenax.shared.parts:0.1.0#'
  expect(await review(turtle(element('A', 'samm:Aspect'), { namespace }))).toEqual([
    'cx copyright',
    'cx version',
    'cx shared-aspect',
  ])
})

test('a model that is only used is not reviewed', async () => {
  const other = 'urn:samm:com.example.other:1.0.0#'
  const text = HEADER + turtle(element('A', `samm:Aspect ; samm:properties ( <${other}P> )`))
  const resolvers = [() => turtle(`:P a ${TEXT} .`, { namespace: other })]
  const rules = { ERR_CATENA_X: 'error' } as const
  const { diagnostics } = await validate({ text }, { preset: 'catena-x', rules, resolvers })
  expect(diagnostics).toEqual([])
})
