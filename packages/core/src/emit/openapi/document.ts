import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Payload } from '../../payload/shape.ts'
import { exampleFrom } from '../api/example.ts'
import { infoOf } from '../api/info.ts'
import type { JsonObject } from '../api/json.ts'
import type { CommonOptions } from '../emitter.ts'
import { sampleOf } from '../sample/sample.ts'
import { SchemaBuilder } from '../schema/builder.ts'
import { errorResponses, filterBody, pageBody } from './bodies.ts'
import { Components } from './components.ts'
import type { OpenApiOptions } from './options.ts'
import { pagerOf } from './paging.ts'
import { parametersAt, parametersFor } from './parameters.ts'
import { endpointsOf, serversOf, type Endpoint } from './routes.ts'
import { callOf, rpcBodies } from './rpc.ts'

/** References to what an endpoint takes and gives. */
interface Exchange {
  readonly requestBody?: JsonObject
  readonly response: JsonObject
}

const SUCCESS = 'The request has succeeded.'

function exchangesOf(
  payload: Payload,
  endpoints: readonly Endpoint[],
  components: Components,
  options: OpenApiOptions,
): Map<Endpoint['kind'], Exchange> {
  const { builder } = components
  const name = builder.definitions.claim(payload.aspect.name)
  const schema = components.claimedSchema(name, builder.object(payload.root))
  const calls = payload.operations.map((operation) => callOf(operation, builder))

  const body = { schema, example: exampleFrom(() => sampleOf(payload.aspect), options) }
  const pager = pagerOf(payload, options)
  const answer = components.response(
    name,
    SUCCESS,
    pager ? pageBody(body, payload, pager, components) : body,
  )
  // ESMF has this request body even where nothing takes it, and templates refer to it.
  const requestBody = components.requestBody(
    name,
    endpoints.some(({ kind }) => kind === 'write') ? body : { schema },
  )
  const exchanges = new Map<Endpoint['kind'], Exchange>([
    ['read', { response: answer }],
    ['write', { requestBody, response: answer }],
  ])
  if (options.queryApi)
    exchanges.set('query', {
      requestBody: components.requestBody('Filter', filterBody(components)),
      response: answer,
    })
  if (payload.operations[0]) {
    const { request, response } = rpcBodies(calls, payload.operations[0], components, options)
    exchanges.set('rpc', {
      requestBody: components.requestBody('Operation', request),
      response: components.response('OperationResponse', SUCCESS, response),
    })
  }
  return exchanges
}

/** The document before a template is merged in. `definitions` are the user's Parameter Objects. */
export function openApiDocument(
  aspect: Aspect,
  language: string,
  definitions: JsonObject,
  options: OpenApiOptions & CommonOptions,
): Result<JsonObject> {
  const { seeComments, nullable, version = seeComments ? '3.1' : '3.0' } = options
  const isModern = version === '3.1'
  const payload = payloadOf(aspect)
  const endpoints = endpointsOf(aspect, options)
  return parametersFor(
    endpoints.map(({ route }) => route),
    definitions,
  ).flatMap((parameters) => {
    const components = new Components(
      new SchemaBuilder({
        dialect: isModern ? '2020-12' : 'openapi-3.0',
        language,
        nullable,
        seeComments,
      }),
    )
    const exchanges = exchangesOf(payload, endpoints, components, options)
    const errors = errorResponses(components, isModern)
    const paging = pagerOf(payload, options)?.parameters ?? []
    const paths: Record<string, JsonObject> = {}
    for (const { kind, method, route, operationId, servers } of endpoints) {
      if (paths[route]?.[method]) return failure([diagnostic('route-taken', { method, route })])
      const { requestBody, response } = exchanges.get(kind)!
      const operation = {
        tags: [aspect.name],
        operationId,
        ...(servers && { servers }),
        parameters: parametersAt(route, parameters, paging),
        ...(requestBody && { requestBody }),
        responses: { 200: response, ...errors },
      }
      paths[route] = { ...paths[route], [method]: operation }
    }
    return success({
      openapi: isModern ? '3.1.0' : '3.0.3',
      info: infoOf(aspect, options, language),
      servers: serversOf(aspect, options),
      paths,
      components: components.all(),
    })
  })
}
