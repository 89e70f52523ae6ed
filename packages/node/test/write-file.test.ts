import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { removeFile, writeFileAtomically } from '../src/write-file.ts'

// The real disk, whose calls a test can make fail as they do on Windows.
vi.mock('node:fs', { spy: true })
afterEach(() => void vi.resetAllMocks())

const fail = (code: string) => () => {
  throw Object.assign(new Error(code), { code })
}
const textOf = (path: string) => fs.readFileSync(path, 'utf8')

function folderWithFile() {
  const folder = join(tempProject({ 'folder/a.txt': 'the old text' }), 'folder')
  return { folder, path: join(folder, 'a.txt') }
}

test.each(['EPERM', 'EBUSY'])('a file that is locked for a moment with %s is replaced', (code) => {
  const { path } = folderWithFile()
  vi.mocked(fs.renameSync).mockImplementationOnce(fail(code)).mockImplementationOnce(fail(code))
  writeFileAtomically(path, 'new')
  expect(textOf(path)).toBe('new')

  vi.mocked(fs.rmSync).mockImplementationOnce(fail(code))
  removeFile(path)
  expect(fs.existsSync(path)).toBe(false)
})

test('a file that stays locked keeps its content, and nothing is left beside it', () => {
  const { folder, path } = folderWithFile()
  vi.mocked(fs.renameSync).mockImplementation(fail('EPERM'))
  expect(() => writeFileAtomically(path, 'new')).toThrow('EPERM')
  expect([textOf(path), fs.readdirSync(folder)]).toEqual(['the old text', ['a.txt']])
})

test('a folder that exists need not be one that can be made, as the root of a drive', () => {
  const { folder, path } = folderWithFile()
  vi.mocked(fs.mkdirSync).mockImplementation(fail('EPERM'))
  writeFileAtomically(path, 'new')
  expect(textOf(path)).toBe('new')
  expect(() => writeFileAtomically(join(folder, 'missing/a.txt'), '')).toThrow('EPERM')
})

test('hard links stay one file, which a failure puts back', () => {
  const { folder, path } = folderWithFile()
  const other = join(folder, 'b.txt')
  fs.linkSync(path, other)
  vi.mocked(fs.truncateSync).mockImplementationOnce(fail('ENOSPC'))
  expect(() => writeFileAtomically(path, 'new', { preserve: true })).toThrow('ENOSPC')
  expect(textOf(other)).toBe('the old text')

  writeFileAtomically(path, 'new', { preserve: true })
  expect(textOf(other)).toBe('new')
})

test.skipIf(process.platform === 'win32')('a link, a mode and a pipe are preserved', () => {
  const { folder, path } = folderWithFile()
  const link = join(folder, 'link')
  fs.symlinkSync(path, link)
  fs.chmodSync(path, 0o640)
  writeFileAtomically(link, 'new', { preserve: true })
  expect([textOf(path), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o640])

  const pipe = join(folder, 'pipe')
  execFileSync('mkfifo', [pipe])
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
  writeFileAtomically(pipe, 'piped', { preserve: true })
  expect(fs.readFileSync(reader, 'utf8')).toBe('piped')
  fs.closeSync(reader)
})
