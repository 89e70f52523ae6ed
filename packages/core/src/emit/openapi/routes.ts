import type { Aspect } from '../../model/elements.ts'
import { apiVersionOf } from '../api/info.ts'
import { placeholdersIn, type JsonObject } from '../api/json.ts'
import type { OpenApiOptions, WriteMethod } from './options.ts'

/** One method at one path. */
export interface Endpoint {
  readonly kind: 'read' | 'write' | 'query' | 'rpc'
  readonly method: 'get' | WriteMethod
  readonly route: string
  readonly operationId: string
  /** Where it differs from the document's. */
  readonly servers?: readonly JsonObject[]
}

const WRITE_METHODS = ['post', 'put', 'patch'] as const

/** Every capital starts a word, as in ESMF: `PCF` is `p-c-f`. */
const kebabCase = (name: string): string =>
  name.replace(/(?<!^)[A-Z]/g, '-$&').replace(/[A-Z]/g, (capital) => capital.toLowerCase())

const rooted = (path: string): string => (path.startsWith('/') ? path : `/${path}`)
const withoutLastSlash = (path: string): string => path.replace(/\/$/, '')

function serversAt(path: string, aspect: Aspect, options: OpenApiOptions): JsonObject[] {
  const url = withoutLastSlash(withoutLastSlash(options.baseUrl ?? '') + rooted(path)) || '/'
  // OpenAPI demands a default for each variable. A template can give a better one.
  const variables = placeholdersIn(url).map((name) => [
    name,
    { default: name === 'api-version' ? apiVersionOf(aspect, options) : name },
  ])
  return [{ url, ...(variables.length > 0 && { variables: Object.fromEntries(variables) }) }]
}

export const serversOf = (aspect: Aspect, options: OpenApiOptions): JsonObject[] =>
  serversAt(options.readApiPath ?? `/api/${apiVersionOf(aspect, options)}`, aspect, options)

/** Paths and operation ids are ESMF's, because generated servers and clients depend on them. */
export function endpointsOf(aspect: Aspect, options: OpenApiOptions): Endpoint[] {
  const { name } = aspect
  const version = apiVersionOf(aspect, options)
  const route = rooted(options.resourcePath ?? `/{tenant-id}/${kebabCase(name)}`)
  const wanted: readonly string[] = [options.methods ?? []].flat()
  const writes = WRITE_METHODS.filter((method) => wanted.includes(method) || wanted.includes('all'))
  const endpoints: Endpoint[] = [
    { kind: 'read', method: 'get', route, operationId: `get${name}` },
    ...writes.map((method): Endpoint => ({
      kind: 'write',
      method,
      route,
      operationId: method + name,
    })),
  ]
  if (options.queryApi) {
    // The route holds `/query-api/v1` already. ESMF puts it in the server's URL too, so that a
    // client asks for it twice.
    const queryRoute = rooted(options.queryApiPath ?? `/query-api/${version}${route}`)
    endpoints.push({
      kind: 'query',
      method: 'post',
      route: queryRoute,
      operationId: `postBase${name}`,
      servers: serversAt('', aspect, options),
    })
  }
  if (aspect.operations.length) {
    const servers = serversAt(options.operationsApiPath ?? `/rpc-api/${version}`, aspect, options)
    endpoints.push({
      kind: 'rpc',
      method: 'post',
      route: `${withoutLastSlash(route)}/operations`,
      operationId: `postOperation${name}`,
      servers,
    })
  }
  return endpoints
}

const VERBS = { get: 'Read', post: 'Create', put: 'Replace', patch: 'Update' }

/** `title` is that of the Aspect. */
export function summaryOf({ kind, method }: Endpoint, title: string): string {
  if (kind === 'query') return `Query ${title}`
  if (kind === 'rpc') return `Call an Operation of ${title}`
  return `${VERBS[method]} ${title}`
}
