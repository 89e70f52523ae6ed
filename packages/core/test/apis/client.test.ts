import { symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { emitOpenApi } from '@samm/core/emit/openapi/index.ts'
import { sampleOf } from '@samm/core/emit/sample/sample.ts'
import { emitTypes } from '@samm/core/emit/types/index.ts'
import openapiTypescript, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { repository, tempProject } from '../../../../scripts/test-support/project.ts'
import { movement } from './support.ts'

const CLIENT = `
import createClient from 'openapi-fetch'
import type { paths } from './api.ts'
import type Movement from './Movement.ts'

export async function stop(baseUrl: string): Promise<Movement> {
  const client = createClient<paths>({ baseUrl })
  const params = { path: { 'tenant-id': 'north' } }
  const before: Movement = (await client.GET('/{tenant-id}/movement', { params })).data!
  const body: Movement = { ...before, speed: 0 }
  await client.PUT('/{tenant-id}/movement', { params, body })
  return before
}

// @ts-expect-error The client knows the Enumeration.
export const wrong: paths['/{tenant-id}/movement']['put']['requestBody']['content']['application/json']['speedWarning'] = 'blue'
`

test('a client from openapi-typescript has our payload type, and talks to a server that answers with our sample', async () => {
  const aspect = await movement()
  const sample = sampleOf(aspect).unwrap() as object
  const requests: unknown[] = []
  const server = createServer(async (request, response) => {
    requests.push([
      request.method,
      request.url,
      request.method === 'PUT' ? await json(request) : undefined,
    ])
    response.setHeader('content-type', 'application/json').end(JSON.stringify(sample))
  })
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())

  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const api = JSON.parse(
    (await emitOpenApi(aspect, { baseUrl, methods: 'put', format: 'json' })).files[0]
      .content as string,
  )
  const folder = tempProject({
    'api.ts': astToString(await openapiTypescript(api)),
    'Movement.ts': (await emitTypes(aspect)).files[0].content,
    'client.ts': CLIENT,
  })
  symlinkSync(
    join(repository, 'node_modules/openapi-fetch'),
    join(folder, 'node_modules/openapi-fetch'),
    'junction',
  )

  const program = ts.createProgram([join(folder, 'client.ts')], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    types: [],
  })
  expect(
    ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([])

  const { stop } = await import(join(folder, 'client.ts'))
  expect(await stop(api.servers[0].url)).toEqual(sample)
  expect(requests).toEqual([
    ['GET', '/api/v1/north/movement', undefined],
    ['PUT', '/api/v1/north/movement', { ...sample, speed: 0 }],
  ])
})
