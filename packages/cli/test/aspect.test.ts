import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'

const SHARED = 'urn:samm:com.example.shared:1.0.0#'
const TRIP = 'models/com.example.test/1.0.0/Trip.ttl'
const movement = readFileSync(
  join(repository, 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl'),
  'utf8',
)
const trip = turtle(`:Trip a samm:Aspect ; samm:properties ( <${SHARED}driver> ) .`)
const driver = turtle(
  ':driver a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "Kim" .',
  { namespace: SHARED },
)

function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = tempProject({ 'Movement.ttl': movement, ...files })
  return {
    folder,
    aspect: (call: string, ...more: string[]) =>
      sammc(['aspect', ...call.split(' '), ...more], folder),
    read: (path: string) => readFileSync(join(folder, path), 'utf8'),
  }
}

describe('finding the model', () => {
  const files = { [TRIP]: trip, 'models/com.example.shared/1.0.0/Shared.ttl': driver }

  test.each([`${TRIP} to json`, 'urn:samm:com.example.test:1.0.0#Trip to json -mr models'])(
    '%s',
    (call) => {
      expect(JSON.parse(project(files).aspect(call).stdout)).toEqual({ driver: 'Kim' })
    },
  )

  test('a custom resolver is given the URN', () => {
    const { aspect } = project({
      [TRIP]: trip,
      'resolver.js': `if (process.argv[2] === '${SHARED}driver') console.log(${JSON.stringify(driver)})`,
    })
    expect(
      JSON.parse(aspect(`${TRIP} to json --custom-resolver`, 'node resolver.js').stdout),
    ).toEqual({ driver: 'Kim' })
  })

  test('a custom resolver that fails is quoted', () => {
    const { aspect } = project({
      [TRIP]: trip,
      'resolver.js': 'console.error("no login"); process.exit(3)',
    })
    expect(
      aspect(`${TRIP} validate --details --custom-resolver`, 'node resolver.js'),
    ).toMatchObject({ status: 1, stdout: expect.stringContaining('it ended with 3: no login') })
  })

  test('of several Aspects, the one with the name of the file is meant', () => {
    const { aspect } = project({ 'B.ttl': turtle(':A a samm:Aspect . :B a samm:Aspect .') })
    expect(JSON.parse(aspect('B.ttl to schema').stdout)['x-samm-aspect-model-urn']).toMatch(/#B$/)
  })

  test('a namespace is validated as a whole', () => {
    const { aspect } = project({
      ...files,
      'models/com.example.test/1.0.0/Broken.ttl': turtle(':p a'),
    })
    expect(aspect(`${SHARED} validate -mr models`).status).toBe(0)
    expect(aspect('urn:samm:com.example.test:1.0.0 validate -mr models')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Broken.ttl'),
    })
  })
})

test('validate answers as ESMF does', () => {
  const legacy = Buffer.from(`# K\xf6ln\n${movement}`, 'latin1')
  const { aspect } = project({ [TRIP]: trip, 'Warned.ttl': legacy })
  expect(aspect('Movement.ttl validate')).toEqual({
    status: 0,
    stdout: 'Input model is valid\n',
    stderr: '',
  })
  expect(aspect('Warned.ttl validate')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Input model is valid\nWarned\.ttl.*warning/),
    stderr: '',
  })
  expect(aspect(`${TRIP} validate`)).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^Input model is invalid: 1 error[^]*Trip\.ttl:2:\d+.*driver/),
    stderr: '',
  })
})

test('prettyprint replaces its input only when asked to', () => {
  const { aspect, read } = project({
    'A.ttl': turtle('# kept\n:A a samm:Aspect;samm:properties().'),
  })
  const [before, { stdout }] = [read('A.ttl'), aspect('A.ttl prettyprint')]
  expect(stdout).toContain('# kept\n:A a samm:Aspect ;\n')
  expect([aspect('A.ttl prettyprint -o ./A.ttl').status, read('A.ttl')]).toEqual([2, before])
  expect([aspect('A.ttl prettyprint -w').status, read('A.ttl')]).toEqual([0, stdout])
})

test.each([
  ['to schema -l de', 'Wo ein Lieferfahrzeug ist'],
  ['to ts', 'export interface SpatialPosition'],
  ['to jsonld', '"@type": "samm:Aspect"'],
  ['to context', '"@version": 1.1'],
  ['to asyncapi -j -sv -ai=urn:example:a -ca cars/{vin}', '"address": "cars/{vin}"'],
  ['to html -c style.css -l de', /<html lang="de".*color: teal/s],
  ['to svg', /<svg.*SpatialPosition/s],
  ['to png', /^.PNG/],
  ['to aas', '<environment'],
  ['to aas -f=AASX', /^PK/],
  ['to aas -f json -a data.json', '"value": "77"'],
])('%s', (call, expected) => {
  const data = JSON.stringify({
    isMoving: true,
    speed: 77,
    speedWarning: 'red',
    position: { latitude: 1, longitude: 2 },
  })
  const { status, stdout } = project({
    'style.css': 'h1 { color: teal }',
    'data.json': data,
  }).aspect(`Movement.ttl ${call}`)
  expect(status).toBe(0)
  expect(stdout).toMatch(expected)
})

test("to openapi takes ESMF's flags", () => {
  const { aspect, read } = project({
    'p.yaml': 'vin: { in: path }',
    't.json': '{\n\t"info": { "title": "Cars" }\n}',
  })
  expect(
    aspect(
      'Movement.ttl to openapi -b=catenax.io -o gen/api.json -jq -sv -pc -put -r /cars/{vin} -p p.yaml -t t.json',
    ),
  ).toMatchObject({ status: 0, stdout: '' })
  const { info, servers, paths } = JSON.parse(read('gen/api.json'))
  expect([info.title, servers[0].url]).toEqual(['Cars', 'catenax.io/api/v1.0.0'])
  expect(Object.keys(paths)).toEqual([
    '/cars/{vin}',
    '/query-api/v1.0.0/cars/{vin}',
    '/cars/{vin}/operations',
  ])
  expect(paths['/cars/{vin}'].put.parameters.map(({ name }: any) => name)).toEqual([
    'vin',
    'before',
    'after',
  ])
})

test("to openapi takes ESMF 2.15's path for Operations, and a template's responses alone", () => {
  const { aspect } = project({
    't.yaml':
      'paths: { __DEFAULT_QUERIES_TEMPLATE__: { get: { responses: { "418": { description: Tea } } } } }',
  })
  const { stdout } = aspect(
    'Movement.ttl to openapi -j -b=h -oap=/x -t t.yaml --template-responses replace',
  )
  const [read, operations] = Object.values<any>(JSON.parse(stdout).paths)
  expect(Object.keys(read.get.responses)).toEqual(['418'])
  expect(operations.post.servers[0].url).toBe('h/x')
})

test("separate files have ESMF's names", () => {
  const { aspect, folder, read } = project()
  aspect('Movement.ttl to openapi -sf -o api')
  expect(readdirSync(join(folder, 'api'))).toEqual(
    expect.arrayContaining(['Movement.oai.yaml', 'Movement.yaml', 'SpatialPosition.yaml']),
  )
  expect(read('api/Movement.oai.yaml')).toContain('$ref: Movement.yaml')
})

test('--add-type-attribute names the Entities that extend another', () => {
  const { aspect } = project({
    'Zoo.ttl': turtle(`
      :Zoo a samm:Aspect ; samm:properties ( :animals ) .
      :animals a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType :Animal ] .
      :Animal a samm:AbstractEntity ; samm:properties () .
      :Owl a samm:Entity ; samm:extends :Animal ; samm:properties ( :awake ) .
      :awake a samm:Property ; samm:characteristic samm-c:Boolean ; samm:exampleValue true .`),
  })
  expect(JSON.parse(aspect('Zoo.ttl to json -ta').stdout).animals[0]).toEqual({
    '@type': 'Owl',
    awake: true,
  })
})

test.each([
  ['Movement.ttl to sql -d oracle', '--dialect must be databricks or postgresql'],
  ['Movement.ttl validate -ghb main', 'needs --github'],
  ['Movement.ttl to opnapi', 'Did you mean "to openapi"?'],
  ['validate Movement.ttl', 'Name a model and then an action'],
  ['urn:samm:com.example.fleet:1.0.0#Movement validate', '--models-root'],
  ['Movement.ttl to openapi -r /cars/{vin}', '"vin"'],
  ['Movement.ttl to openapi -t none.yaml', 'none.yaml of --template-file'],
  ['Movement.ttl to json -o Movement.ttl', 'an input of this call'],
])('%s is a wrong call', (call, message) => {
  const { aspect, read } = project()
  expect(aspect(call)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect(read('Movement.ttl')).toBe(movement)
})
