import { limitsOf } from '../../payload/limits.ts'
import type { Facets, ScalarShape } from '../../payload/shape.ts'
import { SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'
import { LEXICAL_FORMS } from '../../vocabulary/lexical.ts'
import { limitKeywords, type Dialect, type ExactSchema } from './dialect.ts'

// The formats are those of ESMF's schemas, because code generators choose their classes by them.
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
  const form = LEXICAL_FORMS[type]
  return form && SCALARS[type].json === 'string' ? `^(${form})$` : undefined
}

export function stringSchema(
  { minLength, maxLength, patterns }: Facets,
  form?: string,
): ExactSchema {
  const [pattern, ...others] = patterns.map(({ source }) => source).concat(form ?? [])
  return {
    type: 'string',
    ...(minLength !== undefined && { minLength }),
    ...(maxLength !== undefined && { maxLength }),
    ...(pattern !== undefined && { pattern }),
    ...(others.length > 0 && { allOf: others.map((other) => ({ pattern: other })) }),
  }
}

export function scalarSchema(shape: ScalarShape, dialect: Dialect): ExactSchema {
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
