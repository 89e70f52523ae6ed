import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { isObject, placeholdersIn, type JsonObject } from '../api/json.ts'

const TENANT = {
  description: 'The tenant that owns the twin.',
  schema: { type: 'string', format: 'uuid' },
}
const LOCATIONS: readonly unknown[] = ['path', 'query', 'header', 'cookie']

export interface Parameters {
  /** By the name that stands in braces. */
  readonly inPath: ReadonlyMap<string, JsonObject>
  /** Query, header and cookie parameters, which every endpoint takes. */
  readonly others: readonly JsonObject[]
}

/** Fills in what OpenAPI demands of a Parameter Object. A reference stays as it is. */
function complete(name: string, definition: JsonObject): JsonObject {
  if ('$ref' in definition) return definition
  const { in: location = 'path', schema = { type: 'string' } } = definition
  return {
    name,
    in: location,
    ...definition,
    ...(location === 'path' && { name, required: true }),
    ...(!definition.content && { schema }),
  }
}

/** Each placeholder in the routes, with the first route that has it. */
function routesByPlaceholder(routes: readonly string[]): Map<string, string> {
  const found = new Map<string, string>()
  for (const route of routes) {
    for (const name of placeholdersIn(route)) if (!found.has(name)) found.set(name, route)
  }
  return found
}

/** Sorts the user's definitions, and checks them against the routes that the document will have. */
export function sortParameters(
  routes: readonly string[],
  definitions: JsonObject,
): Result<Parameters> {
  const used = routesByPlaceholder(routes)
  const inPath = new Map([['tenant-id', complete('tenant-id', TENANT)]])
  const others: JsonObject[] = []
  const warnings: Diagnostic[] = []
  for (const [key, definition] of Object.entries(definitions)) {
    if (!isObject(definition) || !LOCATIONS.includes(definition.in ?? 'path')) {
      const reason =
        `"${key}" must be a Parameter Object, ` + 'whose "in" is path, query, header or cookie'
      return failure([diagnostic('unreadable-api-option', { option: 'parameters', reason })])
    }
    const name = used.has(key) || typeof definition.name !== 'string' ? key : definition.name
    const isInPath = '$ref' in definition ? used.has(key) : (definition.in ?? 'path') === 'path'
    if (!isInPath) others.push(complete(name, definition))
    else if (used.has(name)) inPath.set(name, complete(name, definition))
    else warnings.push(diagnostic('unused-path-parameter', { parameter: name }))
  }

  const errors = [...used]
    .filter(([parameter]) => !inPath.has(parameter))
    .map(([parameter, route]) => diagnostic('undefined-path-parameter', { parameter, route }))
  return errors.length ? failure([...errors, ...warnings]) : success({ inPath, others }, warnings)
}

/** The parameters of an endpoint. The user's definition of a paging parameter wins over ours. */
export function parametersAt(
  route: string,
  { inPath, others }: Parameters,
  paging: readonly JsonObject[],
): JsonObject[] {
  const isRedefined = ({ name }: JsonObject): boolean =>
    others.some((other) => other.name === name && other.in === 'query')
  return [
    ...placeholdersIn(route)
      .map((name) => inPath.get(name))
      .filter((each) => each !== undefined),
    ...others,
    ...paging.filter((parameter) => !isRedefined(parameter)),
  ]
}
