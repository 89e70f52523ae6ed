import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject } from '../../../../scripts/test-support/project.ts'
import { success } from '../../src/diagnostics/result.ts'
import { formatFile, migrateFile, rewriteFile } from '@samm/node/rewrite-file.ts'

const [MESSY, TIDY] = ['<urn:a>  a <urn:T>.', '<urn:a> a <urn:T> .\n']

test.skipIf(process.platform === 'win32')(
  'replaces the target of a link, keeps its mode, and leaves nothing behind',
  async () => {
    const folder = tempProject({ 'real/A.ttl': MESSY })
    const [link, target] = [join(folder, 'A.ttl'), join(folder, 'real/A.ttl')]
    symlinkSync(target, link)
    chmodSync(target, 0o640)
    expect((await formatFile(link)).unwrap()).toEqual({
      path: link,
      before: MESSY,
      after: TIDY,
      changed: true,
    })
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect([
      readFileSync(target, 'utf8'),
      statSync(target).mode & 0o777,
      readdirSync(join(folder, 'real')),
    ]).toEqual([TIDY, 0o640, ['A.ttl']])
  },
)

test('keeps hard links together', async () => {
  const folder = tempProject({ 'A.ttl': `${MESSY}          ` })
  linkSync(join(folder, 'A.ttl'), join(folder, 'B.ttl'))
  await formatFile(join(folder, 'A.ttl'))
  expect(readFileSync(join(folder, 'B.ttl'), 'utf8')).toBe(TIDY)
})

test('does not touch a file that is in order', async () => {
  const path = join(tempProject({ 'A.ttl': TIDY }), 'A.ttl')
  const { ino } = statSync(path)
  expect((await formatFile(path)).unwrap().changed).toBe(false)
  expect(statSync(path).ino).toBe(ino)
})

test.each([
  ['A.ttl', '<urn:a> a', 0o644, 'syntax'],
  ['A.ttl', MESSY, 0o444, 'not-replaced'],
  ['node_modules/models/A.ttl', MESSY, 0o644, 'not-replaced'],
])('leaves %s alone, with the text %s and the mode %i', async (name, text, mode, rule) => {
  const path = join(tempProject({ [name]: text }), name)
  chmodSync(path, mode)
  expect(await formatFile(path)).toMatchObject({ ok: false, diagnostics: [{ rule, path }] })
  expect(readFileSync(path, 'utf8')).toBe(text)
})

test('keeps what an editor saved in the meantime', async () => {
  const folder = tempProject({ 'models/A.ttl': MESSY })
  const path = join(folder, 'models/A.ttl')
  const rewrite = () => {
    writeFileSync(path, '# saved')
    return success(Buffer.from(TIDY))
  }
  expect(await rewriteFile(path, rewrite)).toMatchObject({
    ok: false,
    diagnostics: [{ rule: 'not-replaced' }],
  })
  expect([readFileSync(path, 'utf8'), readdirSync(join(folder, 'models'))]).toEqual([
    '# saved',
    ['A.ttl'],
  ])
})

test('reports a missing file', async () => {
  expect(await formatFile(join(tempProject(), 'A.ttl'))).toMatchObject({
    ok: false,
    diagnostics: [{ rule: 'unreadable-source' }],
  })
})

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE with a mark', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['a mix of UTF-8 and Latin-1', (text) => Buffer.concat([Buffer.from(text), Buffer.of(35, 0xe4)])],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('migration keeps %s and CRLF', async (_, encode) => {
  const model = (scheme: string) =>
    encode(`# Größe in €\r\n<urn:${scheme}:com.example:1.0.0#a> <urn:p> """x\r\ny""" .\r\n`)
  const path = join(tempProject({ 'A.ttl': model('bamm') }), 'A.ttl')
  await migrateFile(path, { dryRun: true })
  expect(readFileSync(path)).toEqual(model('bamm'))
  await migrateFile(path)
  expect(readFileSync(path)).toEqual(model('samm'))
})

const latin1 = (text: string) => Buffer.from(text, 'latin1')

test.each([
  ['UTF-8 with a Latin-1 byte', Buffer.concat([Buffer.from(`${MESSY} # Größe\n`), latin1('# é')])],
  ['Windows-1251', latin1(`${MESSY} # \xD1\xEA\xEE\xF0\xEE\xF1\xF2\xFC`)],
  ['UTF-16 with half a character', Buffer.from(`\uFEFF${MESSY} # \uD83D`, 'utf16le')],
])('formatting leaves %s alone', async (_, bytes) => {
  const path = join(tempProject({ 'A.ttl': bytes }), 'A.ttl')
  expect(await formatFile(path)).toMatchObject({
    ok: false,
    diagnostics: [{ rule: 'uncertain-encoding', path }],
  })
  expect(readFileSync(path)).toEqual(bytes)
})

test('migration leaves damaged UTF-16 alone', async () => {
  const bytes = Buffer.from('\uFEFF<urn:bamm:com.example:1.0.0#a> a <urn:T> . # \uD83D', 'utf16le')
  const path = join(tempProject({ 'A.ttl': bytes }), 'A.ttl')
  expect((await migrateFile(path)).diagnostics).toMatchObject([{ rule: 'uncertain-encoding' }])
  expect(readFileSync(path)).toEqual(bytes)
})

test('formatting turns plain Windows-1252 into UTF-8, with a warning', async () => {
  const path = join(tempProject({ 'A.ttl': latin1(`# Größe\n${TIDY}`) }), 'A.ttl')
  expect((await formatFile(path)).diagnostics).toMatchObject([{ rule: 'legacy-encoding' }])
  expect(readFileSync(path, 'utf8')).toBe(`# Größe\n${TIDY}`)
})
