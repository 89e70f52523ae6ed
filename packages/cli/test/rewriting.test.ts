import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { applyPatch } from 'diff'
import JSZip from 'jszip'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const OLD = turtle(':A a samm:Aspect;samm:properties(). # note', { version: '2.0.0' })
const read = (folder: string, path: string) => readFileSync(join(folder, path), 'utf8')

test('format --check fails until the default folder is formatted', () => {
  const folder = tempProject({ 'aspect-models/A.ttl': OLD })
  expect(sammc(['format', '--check'], folder)).toEqual({
    status: 1,
    stdout: 'aspect-models/A.ttl\n',
    stderr: 'Would format 1 of 1 file.\n',
  })
  expect(read(folder, 'aspect-models/A.ttl')).toBe(OLD)
  expect(sammc(['format'], folder)).toMatchObject({ status: 0, stdout: 'aspect-models/A.ttl\n' })
  expect(read(folder, 'aspect-models/A.ttl')).toContain(
    '\n\n:A a samm:Aspect ;\n   samm:properties ( ) . # note\n',
  )
  expect(sammc(['format', '--check'], folder)).toMatchObject({ status: 0, stdout: '' })
})

test('migrate --dry-run prints the patch that migrate applies', () => {
  const folder = tempProject({ 'A.ttl': OLD })
  const { status, stdout } = sammc(['migrate', 'A.ttl', '--dry-run'], folder)
  expect([status, read(folder, 'A.ttl')]).toEqual([0, OLD])
  expect(stdout).toMatch(/^--- a\/A.ttl\n\+\+\+ b\/A.ttl\n/)
  expect(sammc(['migrate', 'A.ttl'], folder).status).toBe(0)
  expect(read(folder, 'A.ttl')).toBe(OLD.replaceAll('2.0.0', '2.2.0'))
  expect(applyPatch(OLD, stdout)).toBe(read(folder, 'A.ttl'))
})

test('leaves broken and excluded files, packages and zips alone, and rewrites the rest', async () => {
  const kept = {
    'models/Broken.ttl': `${OLD}:B a`,
    'models/Vendored.ttl': OLD,
    'node_modules/shared/A.ttl': OLD,
    'node_modules/shared/package.json': '{}',
  }
  const folder = tempProject({
    ...kept,
    'models/Own.ttl': OLD,
    'more.zip': await new JSZip().file('A.ttl', OLD).generateAsync({ type: 'uint8array' }),
    'samm.config.json': JSON.stringify({
      models: ['models', 'shared', 'more.zip'],
      exclude: ['Vendored'],
    }),
  })
  const { status, stdout, stderr } = sammc(['migrate'], folder)
  expect([status, stdout]).toEqual([1, 'models/Own.ttl\n'])
  expect(stderr).toContain('models/Broken.ttl:3:4')
  expect(stderr).toContain(
    'Migrated 1 of 2 files to SAMM 2.2.0. Left 1 file with errors alone. Skipped 2 files of added models, packages or zips.',
  )
  for (const [path, text] of Object.entries(kept)) expect(read(folder, path)).toBe(text)
})

test('a folder that does not exist is a wrong call', () => {
  expect(sammc(['format', 'nowhere'], tempProject())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  })
})
