import { join } from 'node:path'
import type { server } from 'typescript'
import { expect, test } from 'vitest'
import { tempProject } from '../../../../scripts/test-support/project.ts'
import { openInEditor } from '../../../../scripts/test-support/tsserver.ts'
import { catalogue, MOVEMENT_PATH, movementText, sync } from './support.ts'

const APP = `import Movement, { type SpatialPosition, TrafficLight } from 'aspect:Movement'
import { validate } from 'aspect:Movement/validator'
declare const now: Movement
declare const here: SpatialPosition
export const values = [now.licencePlate, here.latitude, TrafficLight.green, validate(now)]
export const meta = [Movement.properties.speedWarning, Movement.operations.limitSpeed]
export const unit = Movement.properties.speed.characteristic.unit
export const next = Movem
export const lazy = import('aspect:')
`

async function openApp(options: object, compilerOptions: object = {}) {
  const root = tempProject({
    ...catalogue,
    [MOVEMENT_PATH]: movementText,
    'src/app.ts': APP,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'preserve', lib: ['es2020'], types: [], ...compilerOptions },
      include: ['src'],
    }),
  })
  expect((await sync(root, options)).written).not.toEqual([])
  return { root, ask: openInEditor(root, 'src/app.ts') }
}

const lineOf = (name: string) =>
  movementText.split('\n').findIndex((line) => line.startsWith(`:${name} a `)) + 1

test.each([
  ['the declaration file', {}, {}],
  ['real files', { dts: false, modules: true }, { paths: { 'aspect:*': ['./.samm/*'] } }],
])('with %s, an editor describes an element and goes to its line', async (_, options, paths) => {
  const { root, ask } = await openApp(options, paths)
  async function definitionsOf(text: string) {
    const { definitions } = await ask<server.protocol.DefinitionInfoAndBoundSpan>(
      'definitionAndBoundSpan',
      text,
    )
    return [...new Set(definitions.map(({ file, start }) => `${file}:${start.line}`))]
  }

  for (const [text, name] of [
    ['now: Movement', 'Movement'],
    ['meta = [Movement', 'Movement'],
    ['here: SpatialPosition', 'SpatialPosition'],
    ['here.latitude, TrafficLight', 'TrafficLight'],
    ['now.licencePlate', 'plate'],
    ['here.latitude', 'latitude'],
    ['properties.speedWarning', 'speedWarning'],
    ['operations.limitSpeed', 'limitSpeed'],
    ['characteristic.unit', 'Speed'],
  ] as const) {
    expect(await definitionsOf(text), text).toEqual([
      `${join(root, MOVEMENT_PATH)}:${lineOf(name)}`,
    ])
  }
  // No model defines this, so it must not be taken for the next element that one does.
  expect(await definitionsOf('green, validate')).toEqual([expect.stringMatching(/\.d\.ts:\d+$/)])

  expect(await ask('quickinfo', 'properties.speedWarning')).toMatchObject({
    displayString: '(property) speedWarning: MetaMovementSpeedWarning',
    documentation: 'How near the vehicle is to the speed limit.',
  })
  expect(await ask('quickinfo', 'now.licencePlate')).toMatchObject({
    displayString: '(property) Movement.licencePlate?: string | undefined',
    documentation: expect.stringContaining('The registration of the vehicle.'),
  })
})

test('an editor completes the names of all Aspects, and offers no internal name', async () => {
  const { ask } = await openApp({})
  const complete = async (text: string) =>
    (await ask<server.protocol.CompletionInfo>('completionInfo', text)).entries

  const specifiers = (await complete(`import('aspect:`)).map(({ name }) => name)
  expect(specifiers).toEqual(
    expect.arrayContaining(['aspect:Part41', 'aspect:Part41@1.0.0', 'aspect:Movement/schema']),
  )

  const offered = (await complete('next = Movem')).filter(({ source }) =>
    source?.startsWith('aspect:'),
  )
  const names = offered.map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(['MovementSchema', 'MovementSample']))
  const internal = /^(\$.*|_.*|value|default|samm|types|Meta|Language|MetaMovement.+)$/
  expect(names.filter((name) => internal.test(name))).toEqual([])
})
