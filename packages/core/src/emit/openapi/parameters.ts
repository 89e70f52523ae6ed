import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { isObject, placeholdersIn, type JsonObject } from '../api/json.ts'

const TENANT = {
  description: 'The tenant that owns the twin.',
  schema: { type: 'string', format: 'uuid' },
}
const PLACES: readonly unknown[] = ['path', 'query', 'header', 'cookie']

export interface Parameters {
  /** By the name that stands in braces. */
  readonly inPath: ReadonlyMap<string, JsonObject>
  /** Query, header and cookie parameters, which every endpoint takes. */
  readonly others: readonly JsonObject[]
}

/** Fills in what OpenAPI demands of a Parameter Object. A reference stays as it is. */
function completed(name: string, definition: JsonObject): JsonObject {
  if ('$ref' in definition) return definition
  const { in: place = 'path', schema = { type: 'string' } } = definition
  return {
    name,
    in: place,
    ...definition,
    ...(place === 'path' && { name, required: true }),
    ...(!definition.content && { schema }),
  }
}

/** Sorts the user's definitions, and checks them against the `routes` that the document will have. */
export function parametersFor(
  routes: readonly string[],
  definitions: JsonObject,
): Result<Parameters> {
  const used = new Set(routes.flatMap(placeholdersIn))
  const inPath = new Map([['tenant-id', completed('tenant-id', TENANT)]])
  const others: JsonObject[] = []
  const diagnostics: Diagnostic[] = []
  for (const [key, definition] of Object.entries(definitions)) {
    if (!isObject(definition) || !PLACES.includes(definition.in ?? 'path')) {
      const reason = `"${key}" must be a Parameter Object, whose "in" is path, query, header or cookie`
      return failure([diagnostic('unreadable-api-option', { option: 'parameters', reason })])
    }
    const name = used.has(key) || typeof definition.name !== 'string' ? key : definition.name
    const isInPath = '$ref' in definition ? used.has(key) : (definition.in ?? 'path') === 'path'
    if (!isInPath) others.push(completed(name, definition))
    else if (used.has(name)) inPath.set(name, completed(name, definition))
    else diagnostics.push(diagnostic('unused-path-parameter', { parameter: name }))
  }
  const missing = [...used]
    .filter((name) => !inPath.has(name))
    .map((parameter) =>
      diagnostic('undefined-path-parameter', {
        parameter,
        route: routes.find((route) => placeholdersIn(route).includes(parameter))!,
      }),
    )
  return missing.length
    ? failure([...missing, ...diagnostics])
    : success({ inPath, others }, diagnostics)
}

/** The parameters of an endpoint at `route`. Where the user defines one of the `paging` parameters, that definition wins. */
export const parametersAt = (
  route: string,
  { inPath, others }: Parameters,
  paging: readonly JsonObject[],
): JsonObject[] => [
  ...placeholdersIn(route).map((name) => inPath.get(name)!),
  ...others,
  ...paging.filter(
    ({ name }) => !others.some((other) => other.name === name && other.in === 'query'),
  ),
]
