import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { isObject, type JsonObject } from '../api/json.ts'

const MOST_NODES = 1_000_000

/** A copy that is plain JSON. Throws for a cycle, and for YAML aliases that multiply. */
function plain(value: unknown): unknown {
  let nodes = 0
  return JSON.parse(
    JSON.stringify(value, (_key, each: unknown) => {
      if (++nodes > MOST_NODES) throw new RangeError(`it has more than ${MOST_NODES} values`)
      return each
    }),
  )
}

async function parse(text: string): Promise<unknown> {
  const { loadAll, CORE_SCHEMA, mergeTag } = await import('js-yaml')
  const documents = loadAll(text, { schema: CORE_SCHEMA.withTags(mergeTag) }).filter(
    (each) => each !== null,
  )
  if (documents.length > 1) throw new RangeError('it holds several YAML documents')
  return documents[0] ?? {}
}

/** An option that is an object, or YAML or JSON text for one. */
export async function readGiven(
  option: 'template' | 'parameters',
  given: object | string = {},
): Promise<Result<JsonObject>> {
  const refuse = (reason: string): Result<JsonObject> =>
    failure([diagnostic('unreadable-api-option', { option, reason })])
  let value: unknown
  try {
    value = plain(typeof given === 'string' ? await parse(given) : given)
  } catch (error) {
    return refuse((error as Error).message.split('\n')[0]!)
  }
  if (typeof value === 'string')
    return refuse(
      `an object is needed, or the text of one, but "${value.slice(0, 60)}" is neither. Give a file's content, not its path`,
    )
  return isObject(value) ? success(value) : refuse('an object is needed')
}
