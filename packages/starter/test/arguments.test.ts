import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { aspectOf, turtle } from '../../../scripts/test-support/models.ts'
import { tempProject } from '../../../scripts/test-support/project.ts'
import * as core from '../src/core.ts'
import * as typedApi from '../src/index.ts'

// As a JavaScript program calls it.
const api: any = typedApi
const text = turtle(':A a samm:Aspect .')
const urn = 'urn:samm:com.example.test:1.0.0#A'

test.each<[string, () => any, string]>([
  ['a bare path', () => api.loadAspect('A.ttl'), '"input" must be an object with file'],
  ['no input', () => api.validate(), 'but is undefined'],
  ['a number as text', () => api.loadModel({ text: 1 }), '"input.text" must be a string'],
  ['a promise as text', () => api.loadGraph({ text: Promise.resolve('') }), 'is a Promise'],
  ['no URNs', () => api.loadModel({ urns: [] }), 'at least one URN'],
  ['a stream of objects', () => api.loadAspect({ stream: [{}] }), 'strings or bytes'],
  ['a number as models', () => api.loadAspect({ urn }, { models: 1 }), '"models" must be'],
  ['a text as strict', () => api.validate({ text }, { strict: 'no' }), '"strict" must be'],
  ['a severity', () => api.validate({ text }, { rules: { naming: 'warn' } }), '"rules.naming"'],
  ['a bare shape', () => api.validate({ text }, { shapes: ['a.ttl'] }), '{ path, content }'],
  ['a folder', () => api.loadAspect({ urn }, { models: [api.fromFolder()] }), '"folder"'],
  ['a chain', () => api.loadAspect({ urn }, { models: [api.chain(1)] }), '"resolver"'],
  ['memory', () => api.loadAspect({ urn }, { models: [api.fromMemory({ a: 1 })] }), 'a must have'],
  ['a source', () => api.formatTurtle({ text }), '"source" must be'],
  ['a file descriptor', () => api.migrateFile(0), '"path" must be'],
  ['a side of a diff', () => api.diffModels('a'), '"now" must be'],
  ['a path without a disk', () => core.loadAspect({ file: 'A.ttl' }), 'has no disk'],
  ['models without a disk', () => core.loadAspect({ urn }, { models: 'models' }), 'has no disk'],
])('%s is a diagnostic', async (_, call, message) => {
  const result = await call()
  expect(result.ok ?? result.valid).toBe(false)
  expect(result.diagnostics[0]).toMatchObject({
    severity: 'error',
    message: expect.stringContaining(message),
  })
})

test('an unknown key is a warning, and the call goes on', async () => {
  const loaded = await api.loadAspect({ text, pth: 'A' }, { strikt: true, rules: { namng: 'off' } })
  expect(loaded.value.name).toBe('A')
  expect(loaded.diagnostics.map(({ severity, hint }) => `${severity} ${hint}`)).toEqual([
    'warning Did you mean "path"?',
    'warning Did you mean "strict"?',
    'warning Did you mean "naming"?',
  ])
  const verdict = await api.validate({ text }, { strikt: true, rules: { undocumented: 'off' } })
  expect(verdict).toMatchObject({ valid: true, diagnostics: [{ rule: 'unknown-option' }] })
})

test('a misspelt dryRun does not rewrite the file', async () => {
  const path = join(tempProject({ 'A.ttl': text }), 'A.ttl')
  expect((await api.formatFile(path, { dryrun: true })).ok).toBe(false)
  expect(readFileSync(path, 'utf8')).toBe(text)
})

test('a function that gives no Result throws its diagnostic, and prints a warning', async () => {
  const aspect = await aspectOf(':A a samm:Aspect .')
  const loaded = api.success(aspect)
  const [fault] = api.parseUrn('x').diagnostics
  const calls = [
    () => api.toTurtle(loaded),
    () => api.toQuads(aspect, { define: 'none' }),
    () => api.diffAspects(aspect, loaded),
    () => api.formatShort([fault]),
    () => api.formatDetailed(fault, { color: 'never' }),
    () => api.toSarif(fault),
    () => api.configureHost({ readAsset: 'assets' }),
  ]
  for (const call of calls) expect(call).toThrow(api.SammError)

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect([fault].map(api.formatShort)).toEqual([api.formatShort(fault, { colour: true })])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "color"?')]])
})
