import { win32 } from 'node:path'
import { formatDetailed, formatShort } from '@samm/core/diagnostics/format.ts'
import { printableJson } from '@samm/core/diagnostics/printable.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { toSarif } from '@samm/core/diagnostics/sarif.ts'
import { configureHost } from '@samm/core/load/configure-host.ts'
import { validate } from '@samm/core/load/load.ts'
import { listZip } from '@samm/core/resolve/zip.ts'
import { host } from '@samm/host/host.ts'
import JSZip from 'jszip'
import { expect, onTestFinished, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

test('no format passes on a control character from a file or from its name', async () => {
  const steering = '\u001B[2J\u009B2J\u0007\u202E'
  const text = turtle(
    `:p a samm:Property ; samm:exampleValue "${steering}"^^xsd:int . # ${steering}`,
  )
  const { diagnostics } = await validate({ text, path: `${steering}.ttl` })
  const json = printableJson(JSON.stringify(diagnostics, undefined, 2))
  const reports = [
    ...diagnostics.map((each) => formatShort(each)),
    ...diagnostics.map((each) => formatDetailed(each, { textOf: () => text })),
    ...diagnostics.map(({ message, hint }) => `${message} ${hint}`),
    new SammError(diagnostics).message,
    JSON.stringify(toSarif(diagnostics)),
    json,
  ]
  expect(diagnostics.some(({ message }) => message.includes('2J'))).toBe(true)
  expect(reports.join('\n')).not.toMatch(/[^\P{Cc}\n]|\u202E/u)
  expect(JSON.parse(json)).toEqual(JSON.parse(JSON.stringify(diagnostics)))
})

test.each([
  ['C:\\work\\app\\models\\A #1.ttl', 'models/A%20%231.ttl'],
  ['c:\\Work\\shared\\A.ttl', '../shared/A.ttl'],
  ['D:\\my models\\A.ttl', 'file:///D:/my%20models/A.ttl'],
  ['\\\\server\\share\\A.ttl', 'file://server/share/A.ttl'],
])('on Windows, SARIF gives %s as %s', async (path, uri) => {
  const { relativePath } = host()
  configureHost({ relativePath: win32.relative })
  onTestFinished(() => configureHost({ relativePath }))
  const { diagnostics } = await validate({ text: '?', path })
  expect(toSarif(diagnostics, { cwd: 'C:\\work\\app' })).toMatchObject({
    runs: [{ results: [{ locations: [{ physicalLocation: { artifactLocation: { uri } } }] }] }],
  })
})

test('a zip made on Windows has backslashes, and names in code page 437', async () => {
  const zip = new JSZip()
  const hidden = ['m\\.history\\A.ttl', 'm\\._A.ttl', '__MACOSX\\m\\A.ttl']
  for (const name of ['.\\m\\1.0.0\\A.TTL', 'Ma\xE1.ttl', 'Ma\x81.ttl', ...hidden])
    zip.file(name, '')
  const encodeFileName = (name: string) => Buffer.from(name, 'latin1')
  const bytes = await zip.generateAsync({ type: 'nodebuffer', encodeFileName } as never)
  // JSZip adds each name as UTF-8 in an extra field, which Windows does not. This hides that field.
  const plain = Buffer.from(bytes.toString('latin1').replaceAll('up', 'xx'), 'latin1')
  expect((await listZip('z', plain)).sources.map(({ path }) => path)).toEqual([
    'z/Maß.ttl',
    'z/Maü.ttl',
    'z/m/1.0.0/A.TTL',
  ])
})
