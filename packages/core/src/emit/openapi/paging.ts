import { isCollection } from '../../model/guards.ts'
import type { Payload } from '../../payload/shape.ts'
import type { JsonObject } from '../api/json.ts'
import type { OpenApiOptions, Paging } from './options.ts'

export interface Pager {
  readonly parameters: readonly JsonObject[]
  /** What a page holds besides its items. */
  readonly properties: JsonObject
  readonly example: JsonObject
}

const number = { type: 'number' }
const cursor = { type: 'string', format: 'uuid' }
const link = { type: 'string', format: 'uri' }
const instant = { type: 'string', format: 'date-time' }

const query = (name: string, schema: JsonObject, description: string): JsonObject => ({
  name,
  in: 'query',
  description,
  required: false,
  schema,
})

const COUNTED = {
  properties: { totalItems: number, totalPages: number, pageSize: number, currentPage: number },
  example: { totalItems: 1, totalPages: 1, pageSize: 1, currentPage: 1 },
}

const PAGERS: Readonly<Record<Exclude<Paging, 'none'>, Pager>> = {
  offset: {
    ...COUNTED,
    parameters: [
      query('start', number, 'The index of the first item, counted from 0.'),
      query('count', number, 'The most items that a page holds.'),
      query(
        'totalItemCount',
        { type: 'boolean' },
        'Whether the answer says how many items there are in all.',
      ),
    ],
  },
  time: {
    ...COUNTED,
    parameters: [
      query('since', instant, 'The time at which the page starts.'),
      query('until', instant, 'The time at which the page ends.'),
      query('limit', number, 'The most items that a page holds.'),
    ],
  },
  cursor: {
    parameters: [
      query('before', cursor, 'Asks for the page before this cursor.'),
      query('after', cursor, 'Asks for the page after this cursor.'),
    ],
    properties: {
      cursor: {
        type: 'object',
        properties: {
          before: { ...cursor, description: 'Where this page starts. The first page has none.' },
          after: { ...cursor, description: 'Where this page ends. The last page has none.' },
        },
      },
      _links: {
        type: 'object',
        properties: {
          previous: {
            ...link,
            description: 'The URL of the page before. The first page has none.',
          },
          next: { ...link, description: 'The URL of the page after. The last page has none.' },
        },
      },
    },
    example: { cursor: {}, _links: {} },
  },
}

/** As in ESMF, only the Aspect's own Properties count, and a Trait hides its collection. */
function usualPaging({ root }: Payload): Paging {
  const characteristics = root.fields.map(({ property }) => property.characteristic)
  if (characteristics.some(({ kind }) => kind === 'TimeSeries')) return 'time'
  return characteristics.some(isCollection) ? 'offset' : 'none'
}

export function pagerOf(payload: Payload, { paging = 'auto' }: OpenApiOptions): Pager | undefined {
  const chosen = paging === 'auto' ? usualPaging(payload) : paging
  return chosen === 'none' ? undefined : PAGERS[chosen]
}

/**
 * The key of a page's list of payloads. ESMF takes the name of the Aspect's first Property,
 * whatever that is, and clients read it.
 */
export const itemsKeyOf = ({ aspect }: Payload): string =>
  aspect.properties[0]?.property.name ?? 'items'
