import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const QUIET = { 'samm.config.json': '{ "models": "m", "rules": { "undocumented": "off" } }' }
const SOUND = turtle(
  [
    ':A a samm:Aspect ; # Größe',
    '  samm:description "Größe"@de ;',
    '  samm:properties ( :p ) .',
    ':p a samm:Property ;',
    '  samm:characteristic samm-c:Text .',
  ].join('\n'),
)
const FAULTY = SOUND.replace('Aspect ;', 'Aspect .')
  .replace('@de ;', '@de .')
  .replace(' samm:characteristic', ' samm:charactristic')

const read = (folder: string, path: string) => readFileSync(join(folder, path))

test.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  [
    'UTF-16 and CRLF',
    (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('--fix goes on until no slip is left, and keeps %s', (_, encode) => {
  const folder = tempProject({ ...QUIET, 'm/A.ttl': encode(FAULTY) })
  const { status, stdout, stderr } = sammc(['validate', '--fix', '--format', 'json'], folder)
  expect(read(folder, 'm/A.ttl')).toEqual(encode(SOUND))
  expect([status, JSON.parse(stdout).files]).toEqual([0, [{ path: 'm/A.ttl', valid: true }]])
  expect(stderr).toContain(
    'm/A.ttl:6:3 fixed: Change to samm:characteristic\nFixed 3 faults in 1 file.',
  )
})

test('--fix leaves guesses, and files that are not ours to change', () => {
  const hash = `sha256:${'0'.repeat(64)}`
  const added = { source: 'catena-x', files: { 'Added.ttl': hash } }
  const kept = {
    'm/Guess.ttl': SOUND.replace('( :p )', '( :pp )'),
    'm/Excluded.ttl': FAULTY,
    'm/ReadOnly.ttl': FAULTY,
    'm/com.example.test/1.0.0/Added.ttl': FAULTY,
  }
  const lock = JSON.stringify({ version: 1, models: { 'com.example.test/1.0.0': added } })
  const folder = tempProject({ ...QUIET, ...kept, 'samm.lock.json': lock })
  chmodSync(join(folder, 'm/ReadOnly.ttl'), 0o444)
  const { status, stdout, stderr } = sammc(['validate', '--fix', '--exclude', 'Excluded'], folder)
  expect(status).toBe(1)
  expect(stdout).toContain(':pp is not defined')
  expect(stdout + stderr).not.toContain('samm.lock.json')
  expect(stderr).toContain('it is read-only')
  expect(stderr).toContain('Fixed 0 faults in 0 files.')
  for (const [path, text] of Object.entries(kept)) expect(String(read(folder, path))).toBe(text)
})
