import { appendFileSync, existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import {
  BUNDLERS,
  configOf,
  rewritesAllAssets,
  runBundle,
  start,
  type Bundler,
  type Outcome,
} from './support/bundlers.ts'
import {
  BYSTANDER,
  changes,
  firstFiles,
  lastChanges,
  LONG,
  pastThrottle,
  PATIENCE,
  type Change,
} from './support/changes.ts'
import { appUsing, aspect, pathOf, plate } from './support/fleet.ts'

/** Checks after each new build, until one passes. A change of many files can take several builds. */
async function afterBuild(outcomes: Outcome[], name: string, check: (outcome: Outcome) => unknown) {
  let failure: unknown = 'There was no build.'
  await vi
    .waitUntil(async () => {
      const outcome = outcomes.splice(0).at(-1)
      return (
        outcome &&
        Promise.resolve(outcome)
          .then(check)
          .then(
            () => true,
            (error) => void (failure = error),
          )
      )
    }, PATIENCE)
    .catch(() => expect.fail(`${name}: ${failure}`))
}

/** Rollup starts to watch some time after its first build, and tells nobody when. So touch a file until it builds again. */
async function watch(bundler: Bundler, project: string, probe: string) {
  const { child, outcomes } = start(bundler, project, 'watch')
  await vi.waitUntil(() => outcomes.length, PATIENCE)
  await vi.waitUntil(() => outcomes.length > 1 || appendFileSync(join(project, probe), '\n'), {
    ...PATIENCE,
    interval: 1000,
  })
  return { child, outcomes }
}

async function expectResult(
  project: string,
  { errors }: Outcome,
  { gives, artifacts = {}, declarations = {} }: Change,
) {
  if (gives instanceof RegExp) expect(errors.join('\n')).toMatch(gives)
  else expect(errors).toEqual([])

  for (const [path, text] of Object.entries(artifacts)) {
    const file = join(project, 'dist/aspects/com.example.fleet', path)
    if (text) expect(readFileSync(file, 'utf8')).toContain(text)
    else expect(existsSync(file), path).toBe(false)
  }
  for (const [text, isThere] of Object.entries(declarations)) {
    expect(readFileSync(join(project, 'aspects.d.ts'), 'utf8').includes(text), text).toBe(isThere)
  }
  if (!(gives instanceof RegExp)) expect(await runBundle(project)).toEqual(gives)
}

describe.each(BUNDLERS)('%s in watch mode', (bundler) => {
  test('follows every kind of change, and leaves the rest alone', LONG, async () => {
    const project = tempProject({
      ...firstFiles,
      ...configOf(bundler),
      'dist/aspects/notes.txt': 'mine',
    })
    const { outcomes } = await watch(bundler, project, pathOf('Car'))
    const emptiesOutput = bundler === 'vite'
    const keepsTimes = !emptiesOutput && !rewritesAllAssets(bundler)
    let time: number | undefined

    for (const change of [...changes, ...lastChanges]) {
      await pastThrottle()
      change.make(project)
      await afterBuild(outcomes, change.name, async (outcome) => {
        await expectResult(project, outcome, change)
        if (!keepsTimes || outcome.errors.length || lastChanges.includes(change)) return
        const { mtimeMs } = statSync(join(project, 'dist/aspects', BYSTANDER))
        expect(mtimeMs, 'the time of an unchanged artifact').toBe((time ??= mtimeMs))
      })
    }
    expect(existsSync(join(project, 'dist/aspects/notes.txt'))).toBe(!emptiesOutput)
  })

  test.skipIf(process.platform === 'win32')(
    'sees a save in a folder that was replaced while it was busy',
    async () => {
      const models = (property: string) => ({ ...aspect('Car', property), ...plate('A1') })
      const project = tempProject({ ...models('speed'), ...appUsing('Car'), ...configOf(bundler) })
      const { child, outcomes } = await watch(bundler, project, pathOf('Car'))
      const expectCar = (property: string) =>
        afterBuild(outcomes, property, async () =>
          expect(await runBundle(project)).toEqual({ Car: `${property} A1` }),
        )
      await expectCar('speed')

      // So the watcher hears of the removal only when the new folder is there.
      child.kill('SIGSTOP')
      try {
        rmSync(join(project, 'aspect-models/com.example.fleet'), { recursive: true })
        writeFiles(project, models('wheels'))
      } finally {
        child.kill('SIGCONT')
      }
      await expectCar('wheels')
      await pastThrottle()
      writeFiles(project, aspect('Car', 'brakes'))
      await expectCar('brakes')
    },
  )

  // Some watchers hear nothing of such a save, so it stands for the events that they lose only now and then.
  test.skipIf(process.platform === 'win32')(
    'sees saves behind a link to a file, and behind one to a folder with a loop',
    async () => {
      const car = (property: string) => ({
        'elsewhere/Car.ttl': aspect('Car', property)[pathOf('Car')]!,
      })
      const shared = (example: string) => ({
        'shared/Plate.ttl': Object.values(plate(example))[0]!,
      })
      const project = tempProject({
        ...car('speed'),
        ...shared('A1'),
        'aspect-models/notes.txt': '',
        ...appUsing('Car'),
        ...configOf(bundler),
      })
      symlinkSync('../elsewhere/Car.ttl', join(project, 'aspect-models/Car.ttl'))
      symlinkSync('../shared', join(project, 'aspect-models/shared'))
      symlinkSync('.', join(project, 'shared/again'))
      const { outcomes } = await watch(bundler, project, 'src/main.js')

      for (const [files, Car] of [
        [car('wheels'), 'wheels A1'],
        [shared('B2'), 'wheels B2'],
        [car('brakes'), 'brakes B2'],
      ] as const) {
        await pastThrottle()
        writeFiles(project, files)
        await afterBuild(outcomes, Car, async () =>
          expect(await runBundle(project)).toEqual({ Car }),
        )
      }
    },
  )

  test('sees the first model and the first configuration file of an app that imports no Aspect', async () => {
    const project = tempProject({ 'src/main.js': 'console.log(1)', ...configOf(bundler) })
    const { outcomes } = await watch(bundler, project, 'src/main.js')
    await afterBuild(outcomes, 'start', ({ errors }) => expect(errors).toEqual([]))

    writeFiles(project, aspect('Car', 'speed', { hasPlate: false }))
    await afterBuild(outcomes, 'first model', () =>
      expect(readFileSync(join(project, 'aspects.d.ts'), 'utf8')).toContain('aspect:Car'),
    )

    writeFiles(project, {
      'samm.config.js': 'export default { emit: { schema: true }, outDir: "api" }',
    })
    await afterBuild(outcomes, 'first configuration', () =>
      statSync(join(project, 'dist/api/com.example.fleet/1.0.0/Car.schema.json')),
    )
  })
})
