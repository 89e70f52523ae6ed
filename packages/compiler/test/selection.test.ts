import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { selectionOf } from '../src/selection.ts'

const root = resolve('/app')
const has = (include: string[], exclude: string[] = []) =>
  selectionOf({ root, include, exclude }).hasAspect(
    { namespace: 'com.example.fleet', version: '1.0.0', name: 'Movement' },
    resolve(root, 'models/fleet/moving.ttl'),
  )

test.each([
  'Movement',
  'Move*',
  'Movement@1.*',
  'aspect:Movement',
  'com.example.fleet',
  'com.example.*',
  'com.example.fleet/**',
  'com.example.fleet/1.0.0',
  'com.example.fleet/*/Movement',
  'urn:samm:com.example.fleet:1.0.0#Movement',
  '**/moving.ttl',
  'moving.ttl',
  './models/fleet/',
  'models/**',
  '!Other',
])('%s chooses the Aspect', (pattern) => {
  expect(has([pattern])).toBe(true)
})

test.each([
  'Move',
  'Movement@2.0.0',
  'com.example',
  'com.example.fleet/2.*/*',
  'other/**',
  '!Movement',
])('%s does not', (pattern) => {
  expect(has([pattern])).toBe(false)
})

test('exclude wins', () => {
  expect(has(['com.example.*'], ['Movement'])).toBe(false)
})
