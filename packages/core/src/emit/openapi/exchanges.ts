import type { Payload } from '../../payload/shape.ts'
import { exampleFrom } from '../api/example.ts'
import type { JsonObject } from '../api/json.ts'
import { exactSampleOf } from '../sample/sample.ts'
import { filterBody, pageBody } from './bodies.ts'
import type { Components } from './components.ts'
import { createRewriter } from './generator-forms.ts'
import type { OpenApiOptions } from './options.ts'
import { pagerOf } from './paging.ts'
import type { Endpoint } from './routes.ts'
import { callOf, rpcBodies } from './rpc.ts'

/** References to what an endpoint takes and gives. */
interface Exchange {
  readonly requestBody?: JsonObject
  readonly response: JsonObject
}

const SUCCESS = 'The request has succeeded.'

/** Adds the bodies of the endpoints to `components`, and gives each endpoint with its own. */
export function addExchanges(
  payload: Payload,
  endpoints: readonly Endpoint[],
  components: Components,
  language: string,
  options: OpenApiOptions,
): (Endpoint & Exchange)[] {
  const { builder } = components
  const name = builder.definitions.claim(payload.aspect.name)
  const root = builder.object(payload.root)
  const plainCalls = payload.operations.map((operation) => callOf(operation, builder, language))

  // The builder now has all of the model's schemas.
  const definitions = builder.definitions.all()
  const rewrite = createRewriter(definitions, options)
  const schema = components.claimedSchema(name, rewrite(root))
  const calls = plainCalls.map((call) => ({
    ...call,
    request: rewrite(call.request),
    response: rewrite(call.response),
  }))
  for (const [other, definition] of Object.entries(definitions)) {
    components.claimedSchema(other, rewrite(definition))
  }

  const body = { schema, example: exampleFrom(() => exactSampleOf(payload.aspect), options) }
  const pager = pagerOf(payload, options)
  const responseBody = pager ? pageBody(body, payload, pager, components) : body
  const response = components.response(name, SUCCESS, responseBody)

  // A template may refer to this request body even where no endpoint takes it.
  const isWritten = endpoints.some(({ kind }) => kind === 'write')
  const requestBody = components.requestBody(name, isWritten ? body : { schema })

  function exchangeOf({ kind }: Endpoint): Exchange {
    switch (kind) {
      case 'read':
        return { response }
      case 'write':
        return { requestBody, response }
      case 'query':
        return { requestBody: components.requestBody('Filter', filterBody(components)), response }
      case 'rpc': {
        const bodies = rpcBodies(calls, components, options)
        return {
          requestBody: components.requestBody('Operation', bodies.request),
          response: components.response('OperationResponse', SUCCESS, bodies.response),
        }
      }
    }
  }

  return endpoints.map((endpoint) => ({ ...endpoint, ...exchangeOf(endpoint) }))
}
