import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  repository,
  sammc,
  tempProject,
  writeFiles,
} from '../../../scripts/test-support/project.ts'
import { configOf, node, tsc } from './support/bundlers.ts'
import { PATIENCE } from './support/changes.ts'
import { appUsing, aspect, faulty, pathOf, plate } from './support/fleet.ts'

const CAR = { ...aspect('Car', 'speed'), ...plate('A1') }

describe('node --import unplugin-samm/register', () => {
  const run = (project: string, file = 'src/main.js') =>
    node(['--import', 'unplugin-samm/register', file], project)

  test('runs an app, beside a faulty model, and writes no declarations', async () => {
    const project = tempProject({ ...CAR, ...faulty('Wreck'), ...appUsing('Car') })
    expect(await run(project)).toEqual({ code: 0, stdout: '{"Car":"speed A1"}\n', stderr: '' })
    expect(existsSync(join(project, 'aspects.d.ts'))).toBe(false)
  })

  test('reads samm.config.ts, and answers import() in CommonJS', async () => {
    const project = tempProject({
      'models/Car.ttl': Object.values(aspect('Car', 'speed', { hasPlate: false }))[0]!,
      'samm.config.ts': `import { defineConfig } from 'unplugin-samm'\nexport default defineConfig({ models: ['models'] as string[] })`,
      'main.cjs': `import('aspect:com.example.fleet/1.0.0/Car/validator').then(({ is }) => console.log(is({ speed: 'x' }), is({})))`,
    })
    expect(await run(project, 'main.cjs')).toEqual({ code: 0, stdout: 'true false\n', stderr: '' })
  })

  test('answers require(), with the same module each time', async () => {
    const project = tempProject({
      ...CAR,
      ...faulty('Wreck'),
      'main.cjs': `const { default: Car } = require('aspect:Car')
console.log(Object.keys(Car.properties).join(), Car === require('aspect:Car').default)
require('aspect:Wreck')`,
    })
    expect(await run(project, 'main.cjs')).toMatchObject({
      code: 1,
      stdout: 'speed,plate true\n',
      stderr: expect.stringContaining(`${pathOf('Wreck')}:3:`),
    })
  })

  test('stops at a faulty model, with its place and a code frame', async () => {
    const { code, stderr } = await run(tempProject({ ...faulty('Wreck'), ...appUsing('Wreck') }))
    expect(code).toBe(1)
    expect(stderr).toContain(`${pathOf('Wreck')}:3:`)
    expect(stderr).toMatch(/3 \| +samm:properties \( :nowhere \)/)
  })
})

test('vitest imports Aspects, and runs a test again when its model is edited, broken, repaired, outdone or deleted', async () => {
  const project = tempProject({
    ...CAR,
    ...configOf('vitest'),
    'car.test.js': `import { test } from 'vitest'\nimport Car from 'aspect:Car'\ntest('Car', () => console.log('has', Object.keys(Car.properties)[0]))`,
  })
  symlinkSync(
    join(repository, 'node_modules/vitest'),
    join(project, 'node_modules/vitest'),
    'junction',
  )
  const child = spawn(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', '--watch', '--pool=threads'],
    { cwd: project, env: { PATH: process.env.PATH } },
  )
  const closed = once(child, 'close')
  onTestFinished(async () => void (child.kill(), await closed))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const prints = async (pattern: RegExp) => {
    await vi.waitFor(() => expect(stripVTControlCharacters(output)).toMatch(pattern), PATIENCE)
    output = ''
  }

  await prints(/has speed[^]*PASS +Waiting/)
  writeFiles(project, aspect('Car', 'colour'))
  await prints(/has colour[^]*PASS +Waiting/)
  writeFiles(project, faulty('Car'))
  await prints(/:nowhere[^]*Watching for/)
  writeFiles(project, aspect('Car', 'doors'))
  await prints(/has doors[^]*PASS +Waiting/)
  writeFiles(project, aspect('Car', 'range', { version: '2.0.0' }))
  await prints(/has range[^]*PASS +Waiting/)
  rmSync(join(project, pathOf('Car', '2.0.0')))
  await prints(/has doors[^]*PASS +Waiting/)
})

test.each([
  ['nodenext', 'nodenext'],
  ['bundler', 'esnext'],
])('the .ts files of sammc build compile under %s, and run', async (moduleResolution, module) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    rootDir: 'src',
    outDir: 'out',
    declaration: true,
    skipDefaultLibCheck: true,
    strict: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
  }
  const project = tempProject({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/main.ts': `import Movement from './aspects/com.example.fleet/1.0.0/Movement.js'
const now: Movement = { isMoving: true, speed: 31, speedWarning: 'green', position: { latitude: 1, longitude: 2 } }
console.log(Movement.properties.speed.get(now))`,
  })
  cpSync(
    join(repository, 'fixtures/models/com.example.fleet'),
    join(project, 'aspect-models/com.example.fleet'),
    { recursive: true },
  )
  expect(sammc(['build', '--emit', 'types', '--out', 'src/aspects'], project).status).toBe(0)
  expect(await tsc(project)).toEqual([])
  expect((await node(['out/main.js'], project)).stdout).toBe('31\n')
})
