import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'

const SHARED = 'urn:samm:com.example.shared:1.0.0#'
const TRIP = 'models/com.example.test/1.0.0/Trip.ttl'
const PEOPLE = 'models/com.example.shared/1.0.0/People.ttl'
const trip = turtle(`:Trip a samm:Aspect ;\n samm:properties ( <${SHARED}driver> ) .`)
const people = turtle(
  ':driver a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "Kim" .',
  { namespace: SHARED },
)
const onPosix = test.skipIf(process.platform === 'win32')

function project(files: Record<string, string> = { [TRIP]: trip, [PEOPLE]: people }) {
  const folder = tempProject(files)
  return {
    folder,
    aspect: (call: string) => sammc(['aspect', ...call.split(' ')], folder),
    read: (path: string) => readFileSync(join(folder, path), 'utf8'),
    has: (path: string) => existsSync(join(folder, path)),
  }
}

describe('edit newversion', () => {
  const COPY = TRIP.replace('1.0.0', '1.1.0')

  test('writes the copy, and replaces it only with --force', () => {
    const { aspect, read, has, folder } = project()
    const call = `${TRIP} edit newversion --minor`
    expect(aspect(`${call} --dry-run`)).toMatchObject({ status: 0, stdout: `create  ${COPY}\n` })
    expect(has('models/com.example.test/1.1.0')).toBe(false)

    writeFiles(folder, { [COPY]: '# Mine' })
    expect(aspect(call)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') })
    expect(read(COPY)).toBe('# Mine')

    expect(aspect(`${call} --force`)).toMatchObject({ status: 0, stdout: `replace ${COPY}\n` })
    expect(read(COPY)).toBe(trip.replace('test:1.0.0', 'test:1.1.0'))
    expect(read(TRIP)).toBe(trip)
  })

  test('a link does not lead the copy over the old version', () => {
    const { aspect, read, folder } = project()
    symlinkSync(join(folder, TRIP, '..'), join(folder, COPY, '..'), 'junction')
    expect(aspect(`${TRIP} edit newversion --minor --force`).status).toBe(1)
    expect(read(TRIP)).toBe(trip)
  })

  test('the copy of a file outside the usual folders finds what the file found', () => {
    const { aspect } = project({ 'models/Trip.ttl': trip, 'models/People.ttl': people })
    expect(aspect('models/Trip.ttl edit newversion --minor').status).toBe(0)
    expect(JSON.parse(aspect(`${COPY} to json`).stdout)).toEqual({ driver: 'Kim' })
  })

  test('takes all files of a namespace, in any layout', () => {
    const { aspect } = project({ [TRIP]: trip, 'models/More.ttl': turtle(':a a samm:Property .') })
    const { stdout } = aspect('urn:samm:com.example.test:1.0.0 edit newversion --major -mr models')
    const folder = 'models/com.example.test/2.0.0'
    expect(stdout).toBe(`create  ${folder}/More.ttl\ncreate  ${folder}/Trip.ttl\n`)
  })
})

describe('edit move', () => {
  const TO_OWN = `${TRIP} edit move driver Crew.ttl ${NAMESPACE}`
  const CREW = 'models/com.example.test/1.0.0/Crew.ttl'

  test('renames the references in all models roots, and the payload stays', () => {
    const tour = trip.replace(':Trip', ':Tour')
    const { aspect, read } = project({ [TRIP]: trip, [PEOPLE]: people, 'b/c/Tour.ttl': tour })
    expect(aspect(`${TO_OWN} -mr b models`)).toMatchObject({
      status: 0,
      stdout: `change  ${PEOPLE}\ncreate  ${CREW}\nchange  b/c/Tour.ttl\nchange  ${TRIP}\n`,
    })
    expect(read('b/c/Tour.ttl')).toBe(tour.replace(SHARED, NAMESPACE))
    expect(JSON.parse(aspect(`${TRIP} to json`).stdout)).toEqual({ driver: 'Kim' })
  })

  test('a dry run with --details prints a diff', () => {
    const { aspect, read, has } = project()
    const { stdout } = aspect(
      `${PEOPLE} edit move --dry-run driver Crew.ttl ${NAMESPACE} --details`,
    )
    expect(stdout).toContain(`+ samm:properties ( <${NAMESPACE}driver> ) .`)
    expect([read(TRIP), read(PEOPLE), has(CREW)]).toEqual([trip, people, false])
  })

  onPosix('a file keeps its mode, and a link stays a link', () => {
    const { aspect, read, folder } = project({ [PEOPLE]: people, 'elsewhere/Trip.ttl': trip })
    symlinkSync(join(folder, 'elsewhere/Trip.ttl'), join(folder, 'models/Trip.ttl'))
    chmodSync(join(folder, PEOPLE), 0o640)
    expect(aspect(`${PEOPLE} edit move driver Crew.ttl ${NAMESPACE}`).status).toBe(0)
    expect(read('elsewhere/Trip.ttl')).toBe(trip.replace(SHARED, NAMESPACE))
    expect(lstatSync(join(folder, 'models/Trip.ttl')).isSymbolicLink()).toBe(true)
    expect(statSync(join(folder, PEOPLE)).mode & 0o777).toBe(0o640)
  })

  test('one read-only file stops all', () => {
    const { aspect, read, has, folder } = project()
    chmodSync(join(folder, TRIP), 0o444)
    expect(aspect(TO_OWN)).toMatchObject({ status: 1, stderr: expect.stringMatching(/read-only/) })
    expect([read(PEOPLE), has(CREW)]).toEqual([people, false])
  })
})

describe('models that are not ours to change', () => {
  test('an added model', () => {
    const { aspect, read, folder } = project({
      'samm.config.json': '{ "models": ["models"] }',
      [TRIP]: trip,
      [PEOPLE.replace('models', 'source')]: people,
    })
    expect(sammc(['add', 'com.example.shared', '--from', './source'], folder).status).toBe(0)
    for (const words of [`driver Crew.ttl ${NAMESPACE}`, `Trip New.ttl ${SHARED}`]) {
      const { status, stderr } = aspect(`${TRIP} edit move ${words} --force`)
      expect([status, stderr]).toEqual([1, expect.stringContaining('an added model')])
    }
    expect([read(TRIP), read(PEOPLE)]).toEqual([trip, people])
  })

  test.each(['edit newversion --micro --force', 'edit move driver Crew.ttl'])(
    'an installed package: %s',
    (call) => {
      const path = `node_modules/people/${PEOPLE}`
      const { status, stderr } = project({ [path]: people }).aspect(`${path} ${call}`)
      expect([status, stderr]).toEqual([1, expect.stringContaining('an installed package')])
    },
  )
})

describe('usage', () => {
  const cellsOf = (table: string) =>
    table.split('\n').flatMap((line) => (line.startsWith('|') ? [line.match(/[^| ]+/g)] : []))

  test.each([PEOPLE, `${SHARED}driver -mr models`, `${SHARED} -mr models`])('of %s', (input) => {
    const [model, ...flags] = input.split(' ')
    const { status, stdout } = project().aspect([model, 'usage', ...flags].join(' '))
    expect(status).toBe(0)
    expect(cellsOf(stdout).slice(1)).toEqual([
      [`${NAMESPACE}Trip`, `${TRIP}:3:20`, `${SHARED}driver`, PEOPLE],
    ])
  })

  test('no reference is no failure', () => {
    const stdout = `Could not find any references to ${TRIP}.\n`
    expect(project().aspect(`${TRIP} usage`)).toEqual({ status: 0, stdout, stderr: '' })
  })

  test('a file that may hide a reference is reported', () => {
    const { aspect } = project({ [PEOPLE]: people, [TRIP]: trip.replace(') .', '') })
    const { status, stderr } = aspect(`${PEOPLE} usage`)
    expect([status, stderr]).toEqual([1, expect.stringContaining('ERR_SYNTAX')])
  })
})

test.each([
  [`${TRIP} edit newversion --major --minor`, 2, 'Give one of'],
  [`${TRIP} edit move driver`, 2, 'Name an element, a file'],
  [`${TRIP} edit move driver ../Crew.ttl`, 2, 'with no folder'],
  [`${TRIP} edit move driver Crew.ttl ${SHARED}driver`, 2, 'leave out the name'],
  [`${NAMESPACE}Tour edit newversion --major -mr models`, 1, 'ERR_UNRESOLVED'],
])('%s is refused', (call, status, words) => {
  expect(project().aspect(call)).toMatchObject({ status, stderr: expect.stringContaining(words) })
})
