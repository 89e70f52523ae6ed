import { apiChecks, type ApiOptions } from '../api/options.ts'
import {
  aBoolean,
  anObject,
  anyOf,
  aString,
  isRecord,
  oneOf,
  oneOrSeveral,
  type Check,
  type Checks,
} from '../../diagnostics/option-checks.ts'

export type Paging = 'none' | 'offset' | 'cursor' | 'time'
export type WriteMethod = 'post' | 'put' | 'patch'

export interface OpenApiOptions extends ApiOptions {
  /** Default: `'3.0'`, or `'3.1'` with `seeComments`. */
  readonly version?: '3.0' | '3.1'
  /**
   * Such as `https://example.com`. Default: none, so the servers are relative to where the document
   * is served.
   */
  readonly baseUrl?: string
  /** Follows the base URL. Default: `/api/v1`, with the API's version. */
  readonly readApiPath?: string
  /**
   * Default: `/{tenant-id}/<the-aspect-name>`. Each `{parameter}` but `tenant-id` needs an entry in
   * `parameters`.
   */
  readonly resourcePath?: string
  /** OpenAPI Parameter Objects by name: an object, or YAML or JSON text. */
  readonly parameters?: Readonly<Record<string, object>> | string
  /** The methods besides GET. Default: none. */
  readonly methods?: WriteMethod | readonly WriteMethod[] | 'all'
  /** Adds an endpoint that takes a filter. Default: `false`. */
  readonly queryApi?: boolean
  /**
   * The whole path of that endpoint, after the base URL. Default: `/query-api/v1`, and then the
   * resource path.
   */
  readonly queryApiPath?: string
  /** Follows the base URL in the server of the Operations. Default: `/rpc-api/v1`. */
  readonly operationsApiPath?: string
  /**
   * Default: `'auto'`, which pages by time for a TimeSeries among the Aspect's Properties, and by
   * offset for another collection.
   */
  readonly paging?: Paging | 'auto'
  /** A part of an OpenAPI document to merge in: an object, or YAML or JSON text. */
  readonly template?: object | string
  /** What the template's `responses` for every endpoint do to ours. Default: `'merge'`. */
  readonly templateResponses?: 'merge' | 'replace'
  /** Other names for schemas, such as `{ Operation: 'RpcRequest' }`. Default: none. */
  readonly schemaNames?: Readonly<Record<string, string>>
  /**
   * How a value of an abstract Entity is described: as a choice between its subtypes, or as one
   * object with the keys of them all, which Spring and typescript-fetch need. Default: `'choice'`.
   */
  readonly subtypes?: 'choice' | 'merged'
  /** Writes `samm:see` links as `$comment`. Default: `false`. */
  readonly seeComments?: boolean
}

const aPath: Check = {
  expects: 'a path without "?" and "#", whose braces are in pairs around a name',
  test: (value) =>
    typeof value === 'string' && !/[?#{}]/.test(value.replace(/\{[^{}/?#\s]+\}/g, '')),
}

const isSchemaName = (value: unknown): boolean =>
  typeof value === 'string' && /^[\w.-]+$/.test(value)

const namesByName: Check = {
  expects: 'an object whose values are names of ASCII letters, digits, ".", "_" and "-"',
  test: (value) => isRecord(value) && Object.values(value).every(isSchemaName),
}

export const openapiChecks: Checks<OpenApiOptions> = {
  ...apiChecks,
  version: oneOf('3.0', '3.1'),
  baseUrl: aString,
  readApiPath: aPath,
  resourcePath: aPath,
  parameters: anyOf(anObject, aString),
  methods: anyOf(oneOf('all'), oneOrSeveral(oneOf('post', 'put', 'patch'))),
  queryApi: aBoolean,
  queryApiPath: aPath,
  operationsApiPath: aPath,
  paging: oneOf('auto', 'none', 'offset', 'cursor', 'time'),
  template: anyOf(anObject, aString),
  templateResponses: oneOf('merge', 'replace'),
  schemaNames: namesByName,
  subtypes: oneOf('choice', 'merged'),
  seeComments: aBoolean,
}
