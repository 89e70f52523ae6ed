// Each folder in fixtures/releases is a project as the commit of that name left it. Never edit one.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  repository,
  sammc,
  tempProject,
  writeFiles,
} from '../../../scripts/test-support/project.ts'

const releases = join(repository, 'fixtures/releases')
const SILENT_SUCCESS = { status: 0, stdout: '', stderr: '' }

function node(args: string[], cwd: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  return { status, stdout, stderr }
}

function contentsOf(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(files.map((path) => [path, readFileSync(path, 'utf8')]))
}

describe.each(readdirSync(releases))('a project of release %s', (release) => {
  function openProject() {
    const root = tempProject()
    cpSync(join(releases, release), root, { recursive: true })
    const types = 'node_modules/@types'
    symlinkSync(join(repository, types), join(root, types), 'junction')
    return root
  }

  function expectProgramToWork(root: string) {
    const tsc = join(repository, 'node_modules/typescript/bin/tsc')
    expect(node([tsc], root)).toEqual(SILENT_SUCCESS)

    const run = node(['--import', 'unplugin-samm/register', 'src/program.js'], root)
    expect(run).toMatchObject({ status: 0 })
    const expected = JSON.parse(readFileSync(join(root, 'output.json'), 'utf8'))
    expect(JSON.parse(run.stdout)).toEqual(expected)
  }

  test('compiles and runs with the files that the release generated', () => {
    expectProgramToWork(openProject())
  })

  test('compiles and runs after a build', () => {
    const root = openProject()
    expect(sammc(['build'], root)).toMatchObject({ status: 0 })
    expectProgramToWork(root)
  })

  test("is built over its output folder as into an empty one, and keeps the user's file", () => {
    const root = openProject()
    const stored = join(root, 'stored')
    const notes = { 'com.example.oven/1.0.0/notes.txt': 'Mine.' }
    writeFiles(stored, notes)
    rmSync(join(root, 'aspect-models/com.example.oven/1.0.0/Door.ttl'))

    expect(sammc(['build', '--no-cache'], root)).toMatchObject({ status: 0 })
    expect(existsSync(join(stored, 'com.example.oven/1.0.0/Door.js'))).toBe(false)
    const overOldOutput = contentsOf(stored)

    rmSync(stored, { recursive: true })
    writeFiles(stored, notes)
    expect(sammc(['build', '--no-cache'], root)).toMatchObject({ status: 0 })
    expect(overOldOutput).toEqual(contentsOf(stored))
  })
})
