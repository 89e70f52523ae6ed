import { emitAsyncApi } from '@samm/core/emit/asyncapi/index.ts'
import { asyncapiChecks, type AsyncApiOptions } from '@samm/core/emit/asyncapi/options.ts'
import { checkOptions } from '@samm/core/diagnostics/option-checks.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { jsonIn, movement, variedAspects } from './support.ts'

const fleet = await movement()
const plant = await variedAspects['a TimeSeries, recursion and Either']()
const documentOf = async (aspect: Aspect, options: AsyncApiOptions = {}) =>
  jsonIn(await emitAsyncApi(aspect, { format: 'json', ...options }))
const accepts = ({ components }: any, message: string, payload: unknown) =>
  new Ajv({ strict: false, validateFormats: false }).validate(
    { allOf: [components.messages[message].payload], components },
    payload,
  )

test('Events are sent, and Operations are received and answered', async () => {
  expect(
    Object.entries<any>((await documentOf(plant)).operations).map(
      ([name, { action }]) => `${action} ${name}`,
    ),
  ).toEqual([
    'send Grown',
    'send Ticked',
    'receive pruneRequest',
    'send pruneResponse',
    'receive stopRequest',
    'receive waterRequest',
    'send waterResponse',
  ])
})

test('messages have their real payloads', async () => {
  const api = await documentOf(fleet)
  expect(accepts(api, 'Stopped', { position: { latitude: 1, longitude: 2 } })).toBe(true)
  expect(accepts(api, 'Stopped', { position: 'here' })).toBe(false)
  expect(accepts(api, 'limitSpeedRequest', { speed: 30 })).toBe(true)
  expect(accepts(api, 'limitSpeedRequest', 30)).toBe(false)
  expect(accepts(api, 'limitSpeedResponse', 'red')).toBe(true)
  expect(accepts(api, 'limitSpeedResponse', 'blue')).toBe(false)
})

test('every message has an example that fits it', async () => {
  const api = await documentOf(plant)
  expect(
    Object.entries<any>(api.components.messages).map(([name, { examples }]) =>
      accepts(api, name, examples[0].payload),
    ),
  ).toEqual(Array(7).fill(true))
})

test('a channel has just the parameters of its address', async () => {
  const { address, parameters } = (await documentOf(fleet)).channels.Movement
  expect([address, parameters]).toEqual(['/com.example.fleet/1.0.0/Movement', undefined])

  const api = await documentOf(fleet, {
    channelAddress: 'cars/{vin}/{version}',
    applicationId: 'urn:example:fleet',
    semanticVersion: true,
  })
  expect(api).toMatchObject({
    id: 'urn:example:fleet',
    info: { title: 'Movement MQTT API', version: 'v1.0.0' },
  })
  expect(api.channels.Movement.parameters).toEqual({ vin: {}, version: { default: '1.0.0' } })
})

test.each([
  { applicationId: 'fleet' },
  { channelAddress: 'cars/#' },
  { channelAddress: 'cars/{vin' },
])('%j is refused', (options) => {
  expect(checkOptions(options, asyncapiChecks)).toMatchObject([{ rule: 'invalid-option' }])
})
