import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const URN = 'urn:samm:com.example.shop:1.0.0#Order'
const MODEL = 'models/com.example.shop/1.0.0/Order.ttl'

const schemas = {
  'api/order.json': JSON.stringify({
    $id: 'https://example.com/order',
    type: 'object',
    properties: {
      buyer: { $ref: '../common/my parts.json#/$defs/Person' },
      price: { $ref: 'https://example.com/money' },
    },
    required: ['buyer'],
  }),
  'api/money.schema.json': '{ "$id": "https://example.com/money", "type": "number", "minimum": 0 }',
  'common/my parts.json': `{ "$defs": { "Person": { "type": "object", "properties": {
    "mail": { "type": "string", "format": "email" } } } } }`,
}

test('a schema in several files becomes a model that checks its payloads', () => {
  const folder = tempProject({
    ...schemas,
    'good.json': '{ "buyer": { "mail": "a@example.com" }, "price": 1.5 }',
    'bad.json': '{ "buyer": {}, "price": -1 }',
  })
  expect(sammc(['import', 'api/order.json', URN, '-js', '-d', 'models'], folder)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('my parts.json:2:33 warning WARN_SCHEMA_LOST: The format'),
  })
  expect(sammc(['verify', MODEL, 'good.json'], folder).status).toBe(0)
  expect(sammc(['verify', MODEL, 'bad.json'], folder).status).toBe(1)
})

test('a dry run writes nothing, and only --force overwrites', () => {
  const folder = tempProject(schemas)
  const path = join(folder, MODEL)
  const call = ['import', 'common/my parts.json#/$defs/Person', URN, '-e', '-t', '-d', 'models']
  expect(sammc([...call, '--dry-run'], folder).status).toBe(0)
  expect(existsSync(join(folder, 'models'))).toBe(false)

  expect(sammc(call, folder).status).toBe(0)
  writeFileSync(path, '# Mine')
  expect(sammc(call, folder).status).toBe(1)
  expect(readFileSync(path, 'utf8')).toBe('# Mine')
  expect(sammc([...call, '--force'], folder).status).toBe(0)
  expect(readFileSync(path, 'utf8')).toMatch(/:Order a samm:Entity ;[^.]+"TODO"@en/)
})

test.each([
  [['api/order.json'], 2, 'Name a schema and then the URN'],
  [['api/order.json', 'Order'], 2, 'Order is no URN of an Aspect'],
  [['missing.json', URN], 1, 'there is no such file'],
])('%j is refused', (args, status, message) => {
  const stderr = expect.stringContaining(message)
  expect(sammc(['import', ...args], tempProject(schemas))).toMatchObject({ status, stderr })
})
