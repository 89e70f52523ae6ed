import type { Payload } from '../../payload/shape.ts'
import type { Json, JsonObject } from '../api/json.ts'
import type { Body, Components } from './components.ts'
import { itemsKeyOf, type Pager } from './paging.ts'

const FILTER = {
  type: 'object',
  required: ['filter'],
  properties: {
    filter: {
      type: 'string',
      description: 'Chooses what the answer holds.',
      example: 'filter={filter expression}',
    },
    option: {
      type: 'string',
      description: 'Options of the filter, such as a limit.',
      example: 'option=limit({start},{count})',
    },
  },
}

export const filterBody = (components: Components): Body => ({
  schema: components.schema('Filter', FILTER),
})

/** A page of payloads. */
export function pageBody(item: Body, payload: Payload, pager: Pager, components: Components): Body {
  const key = itemsKeyOf(payload)
  const schema = components.schema('PagingSchema', {
    type: 'object',
    properties: { ...pager.properties, [key]: { type: 'array', items: item.schema } },
  })
  return {
    schema,
    example: item.example === undefined ? undefined : { ...pager.example, [key]: [item.example] },
  }
}

/** The responses for faults, which every endpoint has, by status. */
export function errorResponses(components: Components, version: '3.0' | '3.1'): JsonObject {
  const text = { type: 'string', minLength: 1 }
  const code: Json =
    version === '3.1' ? { type: ['string', 'null'] } : { type: 'string', nullable: true }
  const details = { type: 'object', additionalProperties: { type: 'object' } }
  const error = components.schema('Error', {
    type: 'object',
    required: ['details'],
    properties: { message: text, path: text, details, code },
  })
  const schema = components.schema('ErrorResponse', {
    type: 'object',
    required: ['error'],
    properties: { error },
  })
  return {
    400: components.response('ClientError', 'The request is faulty. The body says why.', {
      schema,
    }),
    401: components.response('Unauthorized', 'The caller is not authenticated.'),
    403: components.response('Forbidden', 'The caller may not do this.'),
    404: components.response('NotFoundError', 'There is no such resource.'),
  }
}
