import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { isObject, type JsonObject } from '../api/json.ts'
import { MOST_VALUES, parseYaml } from './yaml.ts'

/** A copy that is plain JSON. Throws for a cycle, and for shared parts that multiply. */
function copyAsJson(value: object): unknown {
  let count = 0
  const text = JSON.stringify(value, (_key, each: unknown) => {
    if (++count > MOST_VALUES) throw new RangeError(`it has more than ${MOST_VALUES} values`)
    return each
  })
  return JSON.parse(text)
}

/** Reads an option that is an object, or YAML or JSON text for one. */
export async function readGiven(
  option: 'template' | 'parameters',
  given: object | string = {},
): Promise<Result<JsonObject>> {
  const refuse = (reason: string): Result<JsonObject> =>
    failure([diagnostic('unreadable-api-option', { option, reason })])

  let value: unknown
  try {
    value = typeof given === 'string' ? await parseYaml(given) : copyAsJson(given)
  } catch (error) {
    const [firstLine = ''] = (error as Error).message.split('\n')
    return refuse(firstLine)
  }

  if (isObject(value)) return success(value)
  if (typeof value !== 'string') return refuse('an object is needed')
  return refuse(
    `an object is needed, or the text of one, but "${value.slice(0, 60)}" is neither. ` +
      "Give a file's content, not its path",
  )
}
