import { isSameJson } from '../../common/same-json.ts'
import type { OperationPayload } from '../../payload/shape.ts'
import { exampleFrom } from '../api/example.ts'
import { descriptionAs } from '../api/info.ts'
import type { Json, JsonObject } from '../api/json.ts'
import type { ApiOptions } from '../api/options.ts'
import { sampleOfField, sampleOfObject } from '../sample/sample.ts'
import type { SchemaBuilder } from '../schema/builder.ts'
import type { Body, Components } from './components.ts'
import { commonSchema, forValidatorsOnly, membersOf, mergeChoices } from './merged-choice.ts'

const ENVELOPE = {
  type: 'object',
  required: ['id', 'jsonrpc'],
  properties: {
    id: { type: 'number', default: 1, description: 'Pairs a response with its request.' },
    jsonrpc: { type: 'string', default: '2.0', description: 'The version of JSON-RPC.' },
  },
}

const METHOD = { type: 'string', description: 'The name of the Operation.' }

const FAILURE = {
  type: 'object',
  description: 'Takes the place of the result when the call has failed.',
  required: ['code', 'message'],
  properties: { code: { type: 'integer' }, message: { type: 'string' }, data: {} },
}

/** What one Operation adds to the envelope of its request and of its response. */
export interface Call {
  readonly payload: OperationPayload
  readonly request: JsonObject
  readonly response: JsonObject
}

export function callOf(payload: OperationPayload, builder: SchemaBuilder, language: string): Call {
  const { input, output } = payload
  const { name } = payload.operation
  const method = { ...METHOD, enum: [name], example: name }
  const result = output && {
    type: 'object',
    properties: { [output.key]: builder.field(output) },
    ...(!output.optional && { required: [output.key] }),
  }
  const needsParams = input.fields.some(({ optional }) => !optional)
  return {
    payload,
    request: {
      ...descriptionAs('description', payload.operation, language),
      type: 'object',
      required: needsParams ? ['method', 'params'] : ['method'],
      properties: { method, ...(input.fields.length > 0 && { params: builder.object(input) }) },
    },
    response: { type: 'object', properties: { ...(result && { result }), error: FAILURE } },
  }
}

function examplesOf(
  { operation, input, output }: OperationPayload,
  options: ApiOptions,
): { request?: Json; response?: Json } {
  const params = exampleFrom(() => sampleOfObject(input), options)
  const result = output
    ? exampleFrom(() => sampleOfField(output).map((value) => ({ [output.key]: value })), options)
    : undefined
  const envelope = { jsonrpc: '2.0', id: 1 }
  return {
    request: params && {
      ...envelope,
      method: operation.name,
      ...(input.fields.length > 0 && { params }),
    },
    response: result && { ...envelope, result },
  }
}

/** Merges what the calls have under one key: `method`, `params`, `result` or `error`. */
function mergeMember(schemas: readonly JsonObject[]): JsonObject {
  const methods = schemas.flatMap<Json>((schema) => schema.enum ?? [])
  if (methods.length) return { ...METHOD, enum: [...new Set(methods)] }
  if (schemas.every((schema) => isSameJson(schema, FAILURE))) return FAILURE
  return mergeChoices(schemas.map(membersOf), commonSchema)
}

/** The bodies of the JSON-RPC endpoint. The examples are those of the first Operation. */
export function rpcBodies(
  calls: readonly Call[],
  components: Components,
  options: ApiOptions,
): { request: Body; response: Body } {
  const envelope = components.schema('JsonRpc', ENVELOPE)
  const [first, ...others] = calls

  function addChoice(side: 'request' | 'response', keyword: 'oneOf' | 'anyOf'): JsonObject {
    const suffix = side === 'request' ? '' : 'Response'
    const inEnvelope = (call: Call): JsonObject => ({ allOf: [envelope, call[side]] })
    if (first && !others.length) return components.schema(`Operation${suffix}`, inEnvelope(first))

    const choices = calls.map((call) => components.schema(nameOf(call) + suffix, inEnvelope(call)))
    const merged = mergeChoices(
      calls.map((call) => membersOf(call[side])),
      mergeMember,
    )
    const choice = forValidatorsOnly({ [keyword]: choices })
    return components.schema(`Operation${suffix}`, { allOf: [envelope, merged], ...choice })
  }

  const examples = first && examplesOf(first.payload, options)
  const namesDiffer = new Set(calls.map(nameOf)).size === calls.length
  return {
    request: {
      schema: addChoice('request', namesDiffer ? 'oneOf' : 'anyOf'),
      example: examples?.request,
    },
    // A response does not name its method, and two Operations can answer alike.
    response: { schema: addChoice('response', 'anyOf'), example: examples?.response },
  }
}

const nameOf = ({ payload }: Call): string => payload.operation.name
