import {
  baseOf,
  constraintsOf,
  deconstruct,
  memberOf,
  path,
  textIn,
  variantOf,
  walk,
} from '@samm/runtime/index.ts'
import { describe, expect, test } from 'vitest'
import { workshop, workshopPayload } from '../../core/test/emit/types/models.ts'
import { moduleOf } from '../../core/test/emit/types/run.ts'

const { Workshop, Tool, Drill, Saw } = await moduleOf(workshop)
const { power, readings, verdict, batch } = Workshop.properties

describe('path', () => {
  const along = (keys: string) =>
    keys.split('.').reduce((start: any, key) => start.to(key), path(Workshop))

  test.each([
    ['power', 7.5],
    ['readings', [1, 2]],
    ['site.city', undefined],
    ['outcome.right.city', 'Ulm'],
    ['outcome.left', undefined],
    ['verdict.code', 1],
    ['tools.serial', ['d1', 's1']],
    ['tools.teeth', [24]],
    ['assembly.parts.parts.serial', ['c']],
    ['assembly.parts.parts', [[{ serial: 'c' }]]],
  ])('%s gives %j', (keys, value) => {
    expect(along(keys).get(workshopPayload)).toEqual(value)
  })

  test('past a missing collection, it gives no values', () => {
    expect(along('assembly.parts.serial').get({ assembly: null })).toEqual([])
  })

  test('it knows where it ends', () => {
    expect(along('tools.teeth').property).toBe(Saw.properties.teeth)
    expect(along('outcome.left')).toMatchObject({
      keys: ['outcome', 'left'],
      property: { name: 'outcome' },
      characteristic: { name: 'Text' },
    })
  })

  test.each(['constructor', 'power.unit', 'outcome.middle'])('%s is refused', (keys) => {
    expect(() => along(keys)).toThrow(`The model has no path ${keys}.`)
  })
})

describe('walk', () => {
  const outline = (owner: any, payload: unknown) =>
    [...walk(owner, payload)].map(({ path, kind }) => `${path.join('.')} ${kind}`)
  const stepAt = (place: string) =>
    [...walk(Workshop, workshopPayload)].find(({ path }) => path.join('.') === place)

  test('gives each value before those inside it', () => {
    expect(
      outline(Workshop, {
        ...workshopPayload,
        assembly: { serial: 'a', parts: [{ serial: 'b' }] },
      }),
    ).toEqual([
      'display-name text',
      'power scalar',
      'readings collection',
      'readings.0 scalar',
      'readings.1 scalar',
      'mode enumeration',
      'verdict enumeration',
      'tools collection',
      'tools.0 entity',
      'tools.0.serial scalar',
      'tools.0.size scalar',
      'tools.0.speed scalar',
      'tools.1 entity',
      'tools.1.serial scalar',
      'tools.1.size scalar',
      'tools.1.teeth scalar',
      'assembly entity',
      'assembly.serial scalar',
      'assembly.parts collection',
      'assembly.parts.0 entity',
      'assembly.parts.0.serial scalar',
      'assembly.parts.0.parts collection',
      'outcome either',
      'outcome.right entity',
      'outcome.right.city scalar',
      'batch scalar',
      'grade enumeration',
      'site entity',
    ])
  })

  test("a member has its unit, and its collection's Constraints except the length", () => {
    expect(stepAt('readings.1')).toMatchObject({
      value: 2,
      unit: { symbol: 'kW' },
      dataType: { name: 'decimal' },
      constraints: [{ name: 'PowerRange' }],
    })
    expect(stepAt('readings')!.constraints).toHaveLength(2)
  })

  test('finds the variant and the member that a value is', () => {
    expect(stepAt('tools.1')).toMatchObject({ entity: { name: 'Saw' } })
    expect(stepAt('verdict')).toMatchObject({ member: { name: 'Failed' } })
  })

  test.each([null, 7, 'text', [], { tools: 'none', outcome: 3, readings: {} }])(
    'describes an empty form for the wrong payload %j',
    (payload) => {
      expect(outline(Workshop, payload)).toEqual(outline(Workshop, {}))
      expect(outline(Workshop, payload)).toHaveLength(Object.keys(Workshop.properties).length)
    },
  )

  test('enters a required Entity that is missing', async () => {
    const { Trip } = await moduleOf(`:Trip a samm:Aspect ; samm:properties ( :goal ) .
      :goal a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :Place ] .
      :Place a samm:Entity ; samm:properties ( :city ) . :city a samm:Property ; samm:characteristic samm-c:Text .`)
    expect(outline(Trip, {})).toEqual(['goal entity', 'goal.city scalar'])
  })

  test('takes an Operation, an Event and an abstract Entity', () => {
    expect(outline(Workshop.operations.start, { power: 1 })).toEqual(['power scalar'])
    expect(outline(Workshop.events.Overheated, { readings: [1] })).toEqual([
      'readings collection',
      'readings.0 scalar',
    ])
    expect(outline(Tool, workshopPayload.tools[1])).toEqual([
      'serial scalar',
      'size scalar',
      'teeth scalar',
    ])
  })
})

test.each([
  ['ULM-42/true', { plant: 'ULM', lot: 42, checked: true }],
  ['ULM-007', { plant: 'ULM', lot: 7, checked: undefined }],
  ['ulm', undefined],
  [undefined, undefined],
])('deconstruct takes %j apart into %j', (text, parts) => {
  expect(deconstruct(batch.characteristic, text)).toStrictEqual(parts)
})

test('baseOf and constraintsOf look through Traits', () => {
  expect(baseOf(readings.characteristic)).toMatchObject({ kind: 'Set' })
  expect(constraintsOf(power.characteristic)).toMatchObject([{ name: 'PowerRange' }])
  expect(constraintsOf(batch.characteristic)).toEqual([])
})

test('memberOf compares JSON, in any order of keys', () => {
  expect(memberOf(verdict.characteristic, { tags: ['ok'], code: 0 })).toMatchObject({
    name: 'Passed',
  })
  expect(memberOf(verdict.characteristic, { tags: { 0: 'ok' }, code: 0 })).toBeUndefined()
  expect(memberOf(verdict.characteristic, { code: 0 })).toBeUndefined()
})

test('variantOf takes the best fit', () => {
  expect([{ teeth: 1 }, { speed: 1 }, undefined].map((value) => variantOf(Tool, value))).toEqual([
    Saw,
    Drill,
    Tool,
  ])
})

test.each([
  [{ en: 'colour', 'de-AT': 'Farbe' }, 'de', 'Farbe'],
  [{ 'de-CH': 'Velo', de: 'Fahrrad' }, 'de-AT', 'Fahrrad'],
  [{ de: 'Fahrrad', 'de-CH': 'Velo' }, 'DE-ch', 'Velo'],
  [{ de: 'Farbe', 'en-GB': 'colour' }, 'fr', 'colour'],
  [{ de: 'Farbe' }, 'fr', 'Farbe'],
  [{}, 'fr', undefined],
])('textIn(%j, %j) is %j', (texts, language, text) => {
  expect(textIn(texts, language)).toBe(text)
})
