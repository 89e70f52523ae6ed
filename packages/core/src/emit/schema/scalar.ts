import type { Bound, Facets, ScalarShape } from '../../payload/shape.ts'
import { SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'
import { LEXICAL_FORMS } from '../../vocabulary/lexical.ts'
import { limitKeywords, type Dialect, type JsonSchema, type Limit } from './dialect.ts'

// The same types get a format as in ESMF's schemas, because code generators choose their classes by it.
const FORMATS: Partial<Record<ScalarName, string>> = {
  date: 'date',
  time: 'time',
  dateTimeStamp: 'date-time',
  duration: 'duration',
  anyURI: 'uri',
}

/** The pattern for the lexical form of a type whose values are strings. */
export function lexicalPattern(type: ScalarName): string | undefined {
  // ESMF's schemas refuse an empty hexBinary, and ours stand in for them.
  if (type === 'hexBinary') return '^([0-9a-fA-F]{2})+$'
  return SCALARS[type].json === 'string' && LEXICAL_FORMS[type]
    ? `^(${LEXICAL_FORMS[type]})$`
    : undefined
}

/** The number with the fewest digits that is the same 32-bit float. */
function shortestFloat(value: number): number {
  const float = Math.fround(value)
  const spellings = Array.from({ length: 9 }, (_, index) => Number(float.toPrecision(index + 1)))
  return (
    spellings.find((spelling) => Number.isFinite(spelling) && Math.fround(spelling) === float) ??
    value
  )
}

/** The tighter of the type's own limits and those of a RangeConstraint. */
export function limitsOf({ type, facets }: ScalarShape): {
  readonly min?: Limit
  readonly max?: Limit
} {
  const tighter = (
    ofType: bigint | undefined,
    bound: Bound | undefined,
    direction: 1 | -1,
  ): Limit | undefined => {
    const own = ofType === undefined ? undefined : { value: Number(ofType), exclusive: false }
    if (typeof bound?.value !== 'number' || !Number.isFinite(bound.value)) return own
    // An open bound also shuts out the other spellings of its float, of which the shortest is the one that gets written.
    if (type === 'float' && bound.exclusive)
      return {
        value: (direction > 0 ? Math.max : Math.min)(bound.value, shortestFloat(bound.value)),
        exclusive: true,
      }
    return own && (own.value - bound.value) * direction > 0
      ? own
      : { value: bound.value, exclusive: bound.exclusive }
  }
  return {
    min: tighter(SCALARS[type].min, facets.min, 1),
    max: tighter(SCALARS[type].max, facets.max, -1),
  }
}

export function stringSchema(
  { minLength, maxLength, patterns }: Facets,
  form?: string,
): JsonSchema {
  const [pattern, ...others] = [...patterns.map(({ source }) => source), ...(form ? [form] : [])]
  return {
    type: 'string',
    ...(minLength !== undefined && { minLength }),
    ...(maxLength !== undefined && { maxLength }),
    ...(pattern !== undefined && { pattern }),
    ...(others.length > 0 && { allOf: others.map((other) => ({ pattern: other })) }),
  }
}

export function scalarSchema(shape: ScalarShape, dialect: Dialect): JsonSchema {
  if (shape.json === 'boolean') return { type: 'boolean' }
  if (shape.json === 'number') {
    const { min, max } = limitsOf(shape)
    return {
      type: 'number',
      ...limitKeywords('minimum', min, dialect),
      ...limitKeywords('maximum', max, dialect),
    }
  }
  const format = FORMATS[shape.type]
  if (format) return { ...stringSchema(shape.facets), format }
  if (shape.type !== 'base64Binary') return stringSchema(shape.facets, lexicalPattern(shape.type))
  return {
    ...stringSchema(shape.facets),
    ...(dialect === 'openapi-3.0' ? { format: 'byte' } : { contentEncoding: 'base64' }),
  }
}

const EXACT_LIMITS = new Map(
  [SCALARS.long.min, SCALARS.long.max, SCALARS.unsignedLong.max].map((limit) => [
    String(Number(limit)),
    String(limit),
  ]),
)

/** Gives the limits of 64-bit types their last digits back in indented JSON. Rounded, they overflow a `long` in generated Java. */
export const withExactLimits = (json: string): string =>
  json.replace(
    /("(?:minimum|maximum)": )(-?\d{19,20})(?=,?$)/gm,
    (_, key: string, rounded: string) => key + (EXACT_LIMITS.get(rounded) ?? rounded),
  )
