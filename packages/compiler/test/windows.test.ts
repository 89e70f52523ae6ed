import { expect, test, vi } from 'vitest'
import { isInside } from '../src/disk.ts'
import { findReservedName } from '../src/output/paths.ts'
import { selectionOf } from '../src/selection.ts'

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32)

const aspect = { namespace: 'com.example.fleet', version: '1.0.0', name: 'Movement' }
const has = (pattern: string, path: string) =>
  selectionOf({ root: 'C:\\app (old)', include: [pattern], exclude: [] }).hasAspect(aspect, path)

test.each([
  'models\\drafts',
  '.\\models\\drafts\\',
  'models\\**\\*.ttl',
  'C:\\app (old)\\models\\drafts',
  'c:/App (old)/models/*/a.ttl',
])('the pattern %s chooses a file in the root', (pattern) => {
  expect(has(pattern, 'C:\\app (old)\\models\\drafts\\a.ttl')).toBe(true)
  expect(has(pattern, 'C:\\app (old)\\other\\a.ttl')).toBe(false)
})

test('a pattern can name another drive', () => {
  expect(has('D:\\models', 'D:\\models\\a.ttl')).toBe(true)
  expect(has('D:\\models', 'C:\\models\\a.ttl')).toBe(false)
})

test('the root of a drive holds its files, in any case, and none of another drive', () => {
  expect([isInside('C:\\', 'c:\\out\\a'), isInside('C:\\', 'D:\\out\\a')]).toEqual([true, false])
})

test.each([
  ['com.example/1.0.0/Aux.ts', 'Aux'],
  ['con.example/1.0.0/A.ts', 'con'],
  ['a/LPT1', 'LPT1'],
  ['a/what?.txt', 'what?.txt'],
  ['com.example/1.0.0/Auxiliary.ts', undefined],
])('the reserved name in %s is %s', (path, name) => {
  expect(findReservedName(path)).toBe(name)
})
