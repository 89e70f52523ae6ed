import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import { infoOf, titleOf } from '../api/info.ts'
import type { JsonObject } from '../api/json.ts'
import type { CommonOptions } from '../emitter.ts'
import { SchemaBuilder } from '../schema/builder.ts'
import { errorResponses } from './bodies.ts'
import { Components } from './components.ts'
import { addExchanges } from './exchanges.ts'
import type { OpenApiOptions } from './options.ts'
import { pagerOf } from './paging.ts'
import { parametersAt, sortParameters } from './parameters.ts'
import { endpointsOf, serversOf, summaryOf } from './routes.ts'

/** The document before a template is merged in. `definitions` are the user's Parameter Objects. */
export function openApiDocument(
  aspect: Aspect,
  language: string,
  definitions: JsonObject,
  options: OpenApiOptions & CommonOptions,
): Result<JsonObject> {
  const endpoints = endpointsOf(aspect, options)
  const routes = endpoints.map(({ route }) => route)
  const parameters = sortParameters(routes, definitions)
  if (!parameters.ok) return failure(parameters.diagnostics)

  const { seeComments, nullable, version = seeComments ? '3.1' : '3.0' } = options
  const dialect = version === '3.1' ? '2020-12' : 'openapi-3.0'
  const components = new Components(new SchemaBuilder({ dialect, language, nullable, seeComments }))
  const payload = payloadOf(aspect)
  const exchanges = addExchanges(payload, endpoints, components, language, options)
  const errors = errorResponses(components, version)
  const paging = pagerOf(payload, options)?.parameters ?? []

  const paths: Record<string, JsonObject> = {}
  for (const endpoint of exchanges) {
    const { method, route, operationId, servers, requestBody, response } = endpoint
    if (paths[route]?.[method]) {
      return failure([...parameters.diagnostics, diagnostic('route-taken', { method, route })])
    }
    const operation = {
      tags: [aspect.name],
      summary: summaryOf(endpoint, titleOf(aspect, language)),
      operationId,
      ...(servers && { servers }),
      parameters: parametersAt(route, parameters.value, paging),
      ...(requestBody && { requestBody }),
      responses: { 200: response, ...errors },
    }
    paths[route] = { ...paths[route], [method]: operation }
  }

  const document = {
    openapi: version === '3.1' ? '3.1.0' : '3.0.3',
    info: infoOf(aspect, options, language),
    servers: serversOf(aspect, options),
    paths,
    components: components.all(),
  }
  return success(document, parameters.diagnostics)
}
