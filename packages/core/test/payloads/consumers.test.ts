import { symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { sValidator } from '@hono/standard-validator'
import { loadAspect } from '@samm/node/load.ts'
import addFormats from 'ajv-formats'
import Ajv04 from 'ajv-draft-04'
import { build } from 'esbuild'
import { Hono } from 'hono'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { lacksBrowser, launchBrowser } from '../../../../scripts/test-support/browser.ts'
import { repository, tempProject } from '../../../../scripts/test-support/project.ts'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { emitTypes } from '../../src/emit/types/index.ts'
import { typesDeclarations } from '../../src/emit/types/module.ts'
import { declarationsOf } from '../../src/emit/validator/declarations.ts'
import { emitValidator } from '../../src/emit/validator/index.ts'
import { aspectWith, typed, validatorModule } from './support.ts'

const movement = (
  await loadAspect({
    file: join(repository, 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl'),
  })
).unwrap()
const code = await validatorModule(movement)
const good = sampleOf(movement).unwrap() as object
const bad = { ...good, position: { latitude: 123, longitude: 0 } }

test('Hono takes the default export as a Standard Schema', async () => {
  const { default: validator } = await import(
    join(tempProject({ 'validator.js': code }), 'validator.js')
  )
  const app = new Hono().post('/', sValidator('json', validator), (context) =>
    context.json(context.req.valid('json')),
  )
  const post = (body: unknown) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
  expect(await (await post(good)).json()).toEqual(good)
  const refusal = await post(bad)
  expect(refusal.status).toBe(400)
  expect(await refusal.json()).toMatchObject({
    error: [{ path: ['position', 'latitude'], expected: 'at most 90' }],
  })
})

const use = (specifier: string) => `
  import type { StandardSchemaV1 } from '@standard-schema/spec'
  import validator, { events, is, lenient, operations, parse, PayloadError, validate } from '${specifier}'
  declare const body: unknown
  const standard = validator satisfies StandardSchemaV1
  export const inferred: StandardSchemaV1.InferOutput<typeof standard>['speed'] = 1
  // @ts-expect-error
  export const wrong: StandardSchemaV1.InferOutput<typeof standard>['speed'] = 'fast'
  export const speed: number = is(body) ? body.speed : parse(body).speed
  const result = validate(body)
  export const either: number | string = result.ok ? result.value.speed : result.issues[0]!.jsonPath
  export const limit: number = operations.limitSpeed.input.parse(body).speed
  export const light: 'green' | 'yellow' | 'red' = operations.limitSpeed.output.parse(body)
  export const latitude: number = events.Stopped.parse(body).position.latitude
  export const path = body instanceof PayloadError ? body.issues[0]!.path : []
  const tolerant = lenient satisfies StandardSchemaV1
  export const lenientSpeed: StandardSchemaV1.InferOutput<typeof tolerant>['speed'] = lenient.parse(body).speed
  export const warned: string = lenient.operations.limitSpeed.input.validate(body).warnings[0]!.message
  // @ts-expect-error
  operations.unknown`

test('the declarations give exact types, as files and as an ambient module', async () => {
  const emitted = [...(await emitTypes(movement)).files, ...(await emitValidator(movement)).files]
  const files = {
    ...Object.fromEntries(emitted.map(({ path, content }) => [path, content])),
    'aspects.d.ts': `declare module 'aspect:M' {\n${typesDeclarations(movement, 'ambient').text}}
      declare module 'aspect:M/validator' {\n${declarationsOf(movement, 'aspect:M', true)}}`,
    'from-files.ts': use('./com.example.fleet/1.0.0/Movement.validator.js'),
    'from-ambient.ts': use('aspect:M/validator'),
  }
  const folder = tempProject(files)
  symlinkSync(
    join(repository, 'node_modules/@standard-schema'),
    join(folder, 'node_modules/@standard-schema'),
    'junction',
  )
  const program = ts.createProgram(
    Object.keys(files)
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(folder, path)),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
      lib: ['lib.es2020.d.ts'],
      module: ts.ModuleKind.NodeNext,
    },
  )
  expect(
    ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([])
})

test('a validator that is not used adds nothing to a bundle', async () => {
  const folder = tempProject({
    'validator.js': code,
    'app.js': `import { is } from './validator.js'\nconsole.log(1)`,
  })
  const { outputFiles, warnings } = await build({
    entryPoints: [join(folder, 'app.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect([outputFiles[0]!.text, warnings]).toEqual(['console.log(1);\n', []])
})

test.each([
  ['is', ['is missing', 'warnings']],
  ['validate', ['warnings']],
  ['lenient', []],
])('a bundle that uses only %s lacks the code of %j', async (name, lacking) => {
  const folder = tempProject({
    'validator.js': code,
    'app.js': `export { ${name} } from './validator.js'`,
  })
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'app.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const words = ['is missing', 'warnings']
  expect(words.filter((word) => !outputFiles[0]!.text.includes(word))).toEqual(lacking)
})

test.skipIf(lacksBrowser)('runs in Chromium under a strict content security policy', async () => {
  const pages: Record<string, string> = {
    '/': '<!doctype html><script type="module" src="/app.js"></script>',
    '/validator.js': code,
    '/app.js': `import { is, validate } from './validator.js'
      let canEval = true
      try { new Function('') } catch { canEval = false }
      document.title = JSON.stringify([canEval, is(${JSON.stringify(good)}), validate(${JSON.stringify(bad)}).issues[0].message])`,
  }
  const server = createServer(({ url = '' }, response) =>
    response
      .writeHead(200, {
        'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html',
        'content-security-policy': "default-src 'none'; script-src 'self'",
      })
      .end(pages[url]),
  )
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  expect(JSON.parse(await page.title())).toEqual([
    false,
    true,
    'position.latitude must be at most 90, but is 123.',
  ])
})

test.each(['date', 'time', 'dateTimeStamp', 'duration', 'anyURI'])(
  'a made-up %s also passes a tool that asserts formats',
  async (type) => {
    const aspect = await aspectWith(typed(`xsd:${type}`))
    const accepts = addFormats(new Ajv04({ strict: false })).compile(schemaOf(aspect))
    expect(
      [0, 1, 2, 3, 4]
        .map((seed) => sampleOf(aspect, { seed }).unwrap())
        .filter((sample) => !accepts(sample)),
    ).toEqual([])
    expect(accepts({ value: 'no such value' })).toBe(false)
  },
)
