// Reads a part of an OpenAPI document without retyping or rounding what the user wrote.
import { readNumber } from '../../payload/exact-number.ts'
import type { Json } from '../api/json.ts'

/** OpenAPI demands a string, or a list of strings, under each of these keys. */
const TEXT_KEYS = new Set(
  `openapi version title summary description name operationId tags url email termsOfService
  identifier pattern format required`.split(/\s+/),
)

/** These hold data, whose type is that of the schema around them. */
const DATA_KEYS = new Set(['default', 'enum', 'const', 'example', 'examples', 'value'])

/** The keys of these objects are the user's names, and no keywords. */
const NAME_MAPS = new Set(['properties', 'responses', 'schemas', 'variables'])

/** What a number means where it stands. In `document`, that depends on its key. */
type Context = 'document' | 'text' | 'data'

/** A number in YAML, with its spelling: `1.10` is not `1.1` where a text is meant. */
class Numeral {
  readonly source: string
  readonly value: number

  constructor(source: string, value: number) {
    this.source = source
    this.value = value
  }
}

/** Aliases can multiply a small text, or make it endless. */
export const MOST_VALUES = 1_000_000

type Mapping = ReadonlyMap<unknown, unknown>

const keyText = (key: unknown): string => (key instanceof Numeral ? key.source : String(key))

function contextOf(key: string, owner: Mapping, ownerPath: readonly string[]): Context {
  if (NAME_MAPS.has(ownerPath.at(-1) ?? '')) return 'document'
  if (TEXT_KEYS.has(key)) return 'text'
  if (key.startsWith('x-')) return 'data'
  if (!DATA_KEYS.has(key)) return 'document'

  const schema = owner.get('schema')
  const type = (schema instanceof Map ? schema : owner).get('type')
  const isServerVariable = ownerPath.at(-2) === 'variables'
  return type === 'string' || isServerVariable ? 'text' : 'data'
}

function toJson(root: unknown): Json {
  let count = 0

  function convert(node: unknown, context: Context, path: readonly string[]): Json {
    if (++count > MOST_VALUES) throw new RangeError(`it has more than ${MOST_VALUES} values`)
    if (node instanceof Numeral) return context === 'text' ? node.source : numberOf(node)
    if (Array.isArray(node)) return node.map((member) => convert(member, context, []))
    if (!(node instanceof Map)) return node as Json

    const entries = new Map<string, Json>()
    for (const [rawKey, value] of node) {
      const key = keyText(rawKey)
      if (entries.has(key)) throw new RangeError(`an object has the key "${key}" twice`)
      const inner = context === 'data' ? 'data' : contextOf(key, node, path)
      entries.set(key, convert(value, inner, [...path.slice(-1), key]))
    }
    return Object.fromEntries(entries)
  }

  return convert(root, 'document', [])
}

function numberOf({ source, value }: Numeral): Json {
  if (/^[+-]?\.(inf|nan)$/i.test(source)) throw new RangeError(`JSON has no number ${source}`)
  const isDecimal = !/^[+-]?0[xo]/.test(source)
  return isDecimal ? readNumber(source) : value
}

/** Reads YAML or JSON. Throws if the text is neither. */
export async function parseYaml(text: string): Promise<Json> {
  const yaml = await import('js-yaml')
  const numberTags = [yaml.intCoreTag, yaml.floatCoreTag].map((tag) =>
    yaml.defineScalarTag(tag.tagName, {
      implicit: true,
      identify: () => false,
      resolve(source, isExplicit, tagName) {
        const value = tag.resolve(source, isExplicit, tagName)
        return typeof value === 'number' ? new Numeral(source, value) : yaml.NOT_RESOLVED
      },
    }),
  )
  const schema = yaml.CORE_SCHEMA.withTags(yaml.mergeTag, yaml.realMapTag, numberTags)
  const documents = yaml.loadAll(text, { schema }).filter((document) => document !== null)
  if (documents.length > 1) throw new RangeError('it holds several YAML documents')
  return toJson(documents[0] ?? new Map())
}
