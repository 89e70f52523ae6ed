import type { EntityInstance } from '../../model/elements.ts'
import { canonicalJson } from '../../payload/canonical.ts'
import { allowsAnyOrder, distinctMembers, listInstanceFields } from '../../payload/instances.ts'
import type { EnumShape, Json, Shape, TextShape } from '../../payload/shape.ts'
import { Shapes } from '../../payload/shapes.ts'
import { literal, type Code, type Demand } from './code.ts'

const LANGUAGE_TAG = '^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$'
const MEMBERS_SHOWN = 10

export function textDemands({ facets }: TextShape, code: Code): Demand[] {
  const everyKey = (pattern: string, flags?: string): string =>
    `Object.keys(value).every((tag) => ${code.pattern(pattern, flags)}.test(tag))`
  // A language covers its regional variants, as in the basic filtering of RFC 4647.
  const only = (tag: string): Demand => ({
    kind: 'language',
    expected: `text in the language ${tag} only`,
    test: everyKey(`^${tag.replace(/[^\w-]/g, '\\$&')}(-|$)`, 'i'),
  })
  return [
    {
      kind: 'type',
      expected: 'an object of texts by language',
      test: code.call('isObject', 'value'),
    },
    {
      kind: 'language',
      expected: 'an object whose keys are language tags',
      test: everyKey(LANGUAGE_TAG),
    },
    ...[facets.language, facets.locale].filter((tag) => tag !== undefined).map(only),
  ]
}

export const eitherDemands = (code: Code): Demand[] => [
  { kind: 'type', expected: 'an object', test: code.call('isObject', 'value') },
  {
    kind: 'either',
    expected: 'an object with only "left" or only "right"',
    test: `['left', 'right'].includes(${code.call('keysOf', 'value')}.join())`,
  },
]

export const uniqueDemands = (code: Code): Demand[] => [
  {
    kind: 'unique',
    expected: 'an array without repeats',
    test: `!Array.isArray(value) || new Set(value.map((member) => ${code.call('canonical', 'member')})).size === value.length`,
  },
]

export function enumerationDemands(shape: EnumShape, code: Code, nullable: boolean): Demand[] {
  const members = distinctMembers(shape)
  const shown = members
    .slice(0, MEMBERS_SHOWN)
    .map(({ json }) => literal(json))
    .join(', ')
  const expected =
    members.length === 1
      ? shown
      : `one of ${shown}${members.length > MEMBERS_SHOWN ? ` and ${members.length - MEMBERS_SHOWN} more` : ''}`
  const among = (values: readonly Json[], subject: string): string =>
    `${code.constant('values', `new Set(${literal(values)})`)}.has(${subject})`
  const test = (): string => {
    if (shape.of.kind === 'scalar')
      return among(
        members.map(({ json }) => json),
        'value',
      )
    if (shape.of.kind === 'text')
      return among(
        members.map(({ json }) => canonicalJson(json)),
        code.call('canonical', 'value'),
      )
    const tests = members.map(
      ({ value, json }) =>
        `  (value) => ${value.kind === 'EntityInstance' ? instanceTest('value', value, code, nullable) : constantTest('value', json, shape.of, code)},\n`,
    )
    return `${code.constant('instances', `[\n${tests.join('')}]`)}.some((isInstance) => isInstance(value))`
  }
  return [{ kind: 'enumeration', expected, test: test() }]
}

/** As in the schema, an instance may come with keys that its Entity does not know. */
function instanceTest(
  subject: string,
  instance: EntityInstance,
  code: Code,
  nullable: boolean,
): string {
  const fields = listInstanceFields(instance, new Shapes())
  const tests = fields.map(({ field, json: wanted, nested }) => {
    const actual = code.call('own', subject, literal(field.key))
    if (wanted === undefined) return `${actual} ${nullable ? '== null' : '=== undefined'}`
    return nested
      ? instanceTest(actual, nested, code, nullable)
      : constantTest(actual, wanted, field.shape, code)
  })
  return [code.call('isObject', subject), ...tests].join(' && ')
}

function constantTest(subject: string, json: Json, shape: Shape, code: Code): string {
  if (typeof json !== 'object') return `${subject} === ${literal(json)}`
  if (!allowsAnyOrder(json, shape))
    return `${code.call('canonical', subject)} === ${literal(canonicalJson(json))}`
  const sorted = `${subject}.map((member) => ${code.call('canonical', 'member')}).sort().join()`
  return `Array.isArray(${subject}) && ${sorted} === ${literal(json.map(canonicalJson).sort().join())}`
}
