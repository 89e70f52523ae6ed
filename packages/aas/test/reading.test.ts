import { deflateRawSync } from 'node:zlib'
import JSZip from 'jszip'
import { expect, test } from 'vitest'
import { importAas, listSubmodels } from '../src/import/index.ts'
import { AAS_LIMITS } from '../src/limits.ts'
import { environmentWith, imported, outlineOf, property } from './support.ts'

const environment = environmentWith([property('Größe', 'xs:int')])
const json = JSON.stringify(environment)
const xml = `<?xml version="1.0" encoding="utf-8"?>
<aas:environment xmlns:aas="https://admin-shell.io/aas/3/1"><aas:submodels><aas:submodel>
  <aas:idShort>Pump</aas:idShort><aas:id>https://example.com/sm/Pump/2/1</aas:id><aas:description/>
  <aas:submodelElements><!-- one --><aas:property><aas:valueType>xs:int</aas:valueType><aas:idShort><![CDATA[Größe]]></aas:idShort></aas:property></aas:submodelElements>
</aas:submodel></aas:submodels></aas:environment>`

const relationships = (type: string, target: string) =>
  `<Relationships><Relationship Type="http://www.admin-shell.io/aasx/relationships/${type}" Target="${target}"/></Relationships>`
const pointingAt = (target: string) => ({
  '_rels/.rels': relationships('aasx-origin', '/aasx/aasx-origin'),
  'aasx/aasx-origin': '',
  'aasx/_rels/aasx-origin.rels': relationships('aas-spec', target),
})

function zip(parts: Record<string, string | Buffer>) {
  const archive = new JSZip()
  for (const [name, content] of Object.entries(parts))
    archive.file(name, content, { createFolders: false })
  return archive.generateAsync({
    type: 'nodebuffer',
    compression: 'DEFLATE',
    compressionOptions: { level: 1 },
  })
}

/** Node's own zlib packs this much far faster than JSZip does. */
async function zipOfZeros(size: number) {
  const packed = deflateRawSync(Buffer.alloc(size), { level: 1 })
  const archive = await new JSZip().file('a.xml', packed).generateAsync({ type: 'nodebuffer' })
  const directory = archive.lastIndexOf('PK\x01\x02')
  for (const method of [8, directory + 10]) archive.writeUInt16LE(8, method)
  for (const unpackedSize of [22, directory + 24]) archive.writeUInt32LE(size, unpackedSize)
  return archive
}

const declaring = (encoding: string, text = xml) => text.replace('utf-8', encoding)

const nested = (depth: number): object => ({
  modelType: 'SubmodelElementCollection',
  idShort: 'a',
  value: depth ? [nested(depth - 1)] : [],
})

test.each<[string, () => string | Buffer | Promise<Buffer>]>([
  ['JSON with a byte order mark', () => `\uFEFF${json}`],
  ['JSON in UTF-16', () => Buffer.from(`\uFEFF${json}`, 'utf16le')],
  ['JSON in Windows-1252', () => Buffer.from(json, 'latin1')],
  ['JSON with a comment and a trailing comma', () => `// note\n${json.slice(0, -1)},}`],
  ['a lone submodel', () => JSON.stringify(environment.submodels[0])],
  ['a page from a server', () => JSON.stringify({ result: environment.submodels })],
  ['XML with prefixes, out of order', () => xml],
  [
    'XML after a blank line, with a control character',
    () => `\n${xml.replace('<aas:description/>', '<aas:category>&#xB;</aas:category>')}`,
  ],
  [
    'an AASX with a relative, encoded target',
    () => zip({ ...pointingAt('My%20Pump/env.json'), 'aasx/my pump/env.json': json }),
  ],
  [
    'an AASX with faulty relationships',
    () => zip({ '_rels/.rels': '<Relationships', 'aasx/env.xml': xml }),
  ],
  [
    'an AASX with a dead relationship',
    () =>
      zip({
        ...pointingAt('/gone.xml'),
        'aasx/env.xml': xml,
        'aasx/env.json': json,
        'aasx/other.xml': '<a',
      }),
  ],
  ['XML that declares ISO-8859-1', () => Buffer.from(declaring('ISO-8859-1'), 'latin1')],
  ['XML in UTF-16 without a mark', () => Buffer.from(declaring('UTF-16'), 'utf16le')],
  ['XML that declares UTF-16, but is saved as UTF-8', () => declaring('utf-16')],
  [
    'an AASX from Windows, with backslashes and UTF-16',
    () =>
      zip({
        '_rels\\.rels': `\uFEFF${relationships('aasx-origin', '/aasx/aasx-origin')}`,
        'aasx\\aasx-origin': '',
        'aasx\\_rels\\aasx-origin.rels': relationships('aas-spec', 'Pump\\env.xml'),
        'aasx\\pump\\ENV.xml': Buffer.from(`\uFEFF${declaring('utf-16')}`, 'utf16le'),
      }),
  ],
  [
    "a zipped folder from Windows, with an editor's backups in it",
    () =>
      zip({
        'Pump\\.history\\env.xml': '<submodels>',
        'Pump\\._env.json': '"submodels"',
        'Pump\\aasx\\env.xml': xml,
      }),
  ],
])('reads %s', async (_name, content) => {
  const bytes = Buffer.from(await content())
  expect((await importAas({ bytes })).unwrap()).toHaveLength(1)
  expect(outlineOf((await imported({ bytes })).fields)).toBe('{ Größe: int }')
})

test.each<[string, () => string | Buffer | Promise<Buffer>, object?]>([
  ['it is empty', () => ' '],
  ['it is no JSON, XML or zip', () => '%PDF-1.7'],
  ['it is no JSON (comma expected)', () => '{\n  "a": 1 "b": 2 }', { line: 2, column: 10 }],
  ['it is no well-formed XML', () => xml.replace('</aas:id>', ''), { line: 5 }],
  ['it has no submodel', () => '{ "conceptDescriptions": [] }'],
  ['it is AAS 2.0', () => '<aasenv xmlns="http://www.admin-shell.io/aas/2/0"/>'],
  ['the zip is damaged', async () => (await zip({ 'a.json': json })).subarray(0, 60)],
  ['it declares XML entities', () => '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'],
  ['the path "../a.json" leads out of the package', () => zip({ '../a.json': json })],
  [
    'the path "../../a.json" leads out of the package',
    () => zip({ ...pointingAt('../../a.json'), 'a.json': json }),
  ],
  ['its text is larger than 192 MiB', () => Buffer.alloc(193 * 2 ** 20)],
  ['its unpacked content is larger than 192 MiB', () => zipOfZeros(193 * 2 ** 20)],
  ['nested more than 40 levels deep', () => JSON.stringify(environmentWith([nested(40)]))],
  ['nested more than 40 levels deep', () => `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`],
])('fails: %s', async (reason, content, place = {}) => {
  const result = await importAas({ bytes: Buffer.from(await content()), path: 'pump.aasx' })
  expect(result).toMatchObject({
    ok: false,
    diagnostics: [
      { path: 'pump.aasx', severity: 'error', message: expect.stringContaining(reason), ...place },
    ],
  })
})

test('the deepest nesting that is read gives a valid model', async () => {
  const many = { qualifiers: [{ type: 'SMT/Cardinality', value: 'OneToMany' }] }
  const entity = (depth: number): object => ({
    modelType: 'Entity',
    idShort: 'a',
    ...many,
    statements: depth ? [entity(depth - 1)] : [],
  })
  expect(
    outlineOf((await imported({ environment: environmentWith([entity(39)]) })).fields).match(
      /\ba: /g,
    ),
  ).toHaveLength(40)
})

test.each<[unknown, unknown, string]>([
  ['pump.aasx', undefined, 'The input must be { file }, { text }, { bytes } or { environment }'],
  [{ txt: json }, undefined, 'but is an object without any of them'],
  [{ bytes: 7 }, undefined, 'The option "bytes" must be a Uint8Array, but is 7.'],
  [{ file: 'pump.aasx' }, undefined, 'unplugin-samm/core reads no files'],
  [{ text: json }, { submodels: 1 }, 'The option "submodels" must be a list'],
  [{ text: json }, 'Pump', 'The options must be an object'],
])('a wrong call fails with a diagnostic: %#', async (input, options, message) => {
  const { ok, diagnostics } = await importAas(input as any, options as any)
  expect(ok).toBe(false)
  expect(diagnostics.at(-1)?.message).toContain(message)
})

test('an unknown key of a call is a warning', async () => {
  const warning = { rule: 'unknown-option', severity: 'warning' }
  const expected = { ok: true, diagnostics: [warning] }
  expect(await importAas({ text: json }, { submodel: [2] } as any)).toMatchObject(expected)
  expect(await listSubmodels({ text: json, name: 'a' } as any)).toMatchObject(expected)
})

test('a declared encoding is honoured without a warning, and a guessed one is named', async () => {
  // In ISO-8859-2, the byte 0xB3 is the letter ł.
  const bytes = Buffer.from(declaring('ISO-8859-2', xml.replace('Größe', 'Si\xB3a')), 'latin1')
  const declared = await imported({ bytes })
  expect([outlineOf(declared.fields), declared.warnings]).toEqual(['{ Siła: int }', []])

  const packed = await zip({ ...pointingAt('/env.json'), 'env.json': Buffer.from(json, 'latin1') })
  expect((await importAas({ bytes: packed, path: 'pump.aasx' })).diagnostics).toMatchObject([
    { path: 'pump.aasx/env.json', line: 1, message: expect.stringContaining('Windows-1252') },
  ])
})

test('an export of the largest size is not too large to read', async () => {
  const text = json.padEnd(AAS_LIMITS.exportSize)
  expect((await listSubmodels({ text })).ok).toBe(true)
})
