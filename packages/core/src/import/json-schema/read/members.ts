import { append } from '../../../common/maps.ts'
import type { JsonNode } from './node.ts'
import type { Schema } from './schema.ts'

/** A key of an object. */
export interface Member {
  readonly key: string
  /** Its value fits one of these. */
  readonly schemas: readonly [Schema, ...Schema[]]
  readonly isRequired: boolean
}

/** The entries of every `required` of a schema. */
export const listRequired = (schema: Schema): JsonNode[] =>
  schema.take('required').flatMap(({ children }) => children)

export function listMembers(schema: Schema): Member[] {
  const required = new Set(listRequired(schema).map(({ text }) => text))
  const byKey = new Map<string, JsonNode[]>()
  for (const { children } of schema.take('properties')) {
    for (const node of children) append(byKey, node.key, node)
  }
  return [...byKey].map(([key, nodes]) => ({
    key,
    schemas: [schema.read(nodes)],
    isRequired: required.has(key),
  }))
}

/** Equal for members that ask the same of a payload. */
export const identifyMember = ({ key, schemas, isRequired }: Member): string =>
  JSON.stringify([key, isRequired, schemas.map(({ identity }) => identity)])

/** Equal for schemas that describe the same keys. It is empty for one that describes none. */
export function identifyObject(schema: Schema): string {
  const keywords = [...schema.find('properties'), ...schema.find('required')]
  return keywords
    .map(({ id }) => id)
    .sort()
    .join(' ')
}

/** The members of one object that stands for several. A key is required only if all require it. */
export function mergeMembers(objects: readonly Schema[]): Member[] {
  const all = objects.flatMap(listMembers)
  const merged = new Map<string, Member>()
  const timesRequired = new Map<string, number>()
  for (const member of all) {
    const { key, schemas, isRequired } = member
    const known = merged.get(key)?.schemas ?? schemas
    const isNew = ({ identity }: Schema): boolean =>
      known.every((each) => each.identity !== identity)
    const times = (timesRequired.get(key) ?? 0) + Number(isRequired)
    timesRequired.set(key, times)
    merged.set(key, {
      key,
      schemas: [...known, ...schemas.filter(isNew)],
      isRequired: times === objects.length,
    })
  }
  return [...merged.values()]
}
