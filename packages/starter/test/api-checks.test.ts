import { expect, onTestFinished, test, vi } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import * as api from '../src/index.ts'

const loaded = await api.loadAspect({
  text: turtle(`:Pump a samm:Aspect ; samm:properties ( :label ) .
    :label a samm:Property ; samm:characteristic samm-c:Text .`),
})
const aspect = loaded.unwrap()

test.each([
  ['emitTypes', { format: 'py' }],
  ['emitValidator', { nullable: 'yes' }],
  ['emitSchema', { languages: 'de' }],
  ['emitSample', { seed: 1n }],
  ['emitOpenApi', { paging: 'OFFSET_BASED_PAGING' }],
  ['emitAsyncApi', { applicationId: 'no uri' }],
  ['emitDocs', { diagram: true }],
  ['emitDiagram', { format: 'jpg' }],
  ['emitAas', { version: 3 }],
  ['emitSql', { dialect: 'oracle' }],
  ['emitParquet', { data: 1 }],
])('%s refuses %o, and anything but an Aspect', async (name, options) => {
  expect(await api[name](aspect, options)).toMatchObject({
    files: [],
    diagnostics: [{ rule: 'invalid-option', data: { option: Object.keys(options)[0] } }],
  })
  expect((await api[name](loaded)).diagnostics).toMatchObject([
    { message: expect.stringContaining('a Result') },
  ])
})

test('an unknown key is a warning, and null is no value', () => {
  expect(api.emitSchema(aspect, { drat: '2020-12', seeComments: null })).toEqual({
    files: api.emitSchema(aspect).files,
    diagnostics: [expect.objectContaining({ severity: 'warning', hint: 'Did you mean "draft"?' })],
  })
  expect([aspect].map(api.emitSchema)[0].diagnostics).toEqual([])
  expect(api.sampleOf(aspect, { sed: 1 })).toMatchObject({ ok: true, diagnostics: [{}] })
  expect(api.emitDocsIndex([], { title: 1 }).diagnostics).toMatchObject([{ severity: 'error' }])
})

test('a function without diagnostics throws for a wrong value, and warns once of a key', async () => {
  expect(() => api.schemaOf(aspect, { draft: '07' })).toThrow(api.SammError)
  await expect(api.validatorOf(aspect, { nullable: 1 })).rejects.toThrow('"nullable" must be')
  const warn = vi.spyOn(console, 'warn').mockReturnValue()
  onTestFinished(() => warn.mockRestore())
  for (const drafts of ['a', 'b'])
    expect(api.schemaOf(aspect, { drafts })).toEqual(api.schemaOf(aspect))
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no option "drafts"')]])
})

test('a page links to the files of built-in emitters', async () => {
  const artifacts = [`${api.stemOf(aspect)}.aasx`]
  const { files } = await api.emitDocs(aspect, { artifacts, diagram: false })
  expect(files[0].content).toContain('<a href="Pump.aasx">AASX</a>')
})

test.each(['payloadOf', 'stemOf', 'docsIndexEntry'])('%s names a wrong argument', (name) => {
  expect(() => api[name](loaded)).toThrow(/must be an Aspect, but is a Result/)
})

test('the index takes entries, and not the Aspects themselves', () => {
  expect(api.emitDocsIndex([aspect]).diagnostics).toMatchObject([{ rule: 'invalid-argument' }])
})
