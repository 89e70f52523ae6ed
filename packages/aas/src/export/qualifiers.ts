import type { Facets, Shape } from '@samm/core/payload/shape.ts'
import {
  intervalText,
  lengthPattern,
  QUALIFIERS,
  type Interval,
  type QualifierName,
} from '../annotations.ts'
import { externalReference, type Qualifier } from './metamodel.ts'

/** The values of an element's qualifiers. */
export type Qualifications = { readonly [Name in QualifierName]?: string | readonly string[] }

function lengthOf(min: number | undefined, max: number | undefined): Interval | undefined {
  return min === undefined && max === undefined
    ? undefined
    : { min: min?.toString(), max: max?.toString() }
}

function ofFacets(
  { min, max, minLength, maxLength, patterns, fixedPoint, encoding, language, locale }: Facets,
  translated: boolean,
): Qualifications {
  const length = lengthOf(minLength, maxLength)
  return {
    range:
      (min ?? max) &&
      intervalText({
        min: min?.literal.lexical,
        max: max?.literal.lexical,
        minExclusive: min?.exclusive,
        maxExclusive: max?.exclusive,
      }),
    pattern: patterns.length
      ? patterns.map(({ source }) => source)
      : length && lengthPattern(length),
    length: length && intervalText(length),
    fixedPoint: fixedPoint && `${fixedPoint.integer},${fixedPoint.scale}`,
    encoding,
    [translated ? 'requiredLanguage' : 'language']: language,
    locale,
  }
}

/** What a shape's Constraints, and its kind of Characteristic, say beyond its type. */
export function qualificationsOf(shape: Shape): Qualifications {
  switch (shape.kind) {
    case 'scalar':
    case 'text':
      return ofFacets(shape.facets, shape.kind === 'text')
    case 'array': {
      const length = lengthOf(shape.minItems, shape.maxItems)
      return { length: length && intervalText(length), unique: shape.unique ? 'true' : undefined }
    }
    case 'enum': {
      const json = shape.defaultMember?.json
      return {
        ...qualificationsOf(shape.of),
        defaultValue: typeof json === 'object' ? JSON.stringify(json) : json?.toString(),
      }
    }
    default:
      return {}
  }
}

/** An element may have each type only once (AASd-021), so further values are numbered, as in `SMT/AllowedValue/2`. */
export function qualifiersFrom(
  qualifications: Qualifications,
  mend: (value: string, type: string) => string,
): Qualifier[] {
  const qualifiers: Qualifier[] = []
  for (const [name, values] of Object.entries(qualifications)) {
    if (values === undefined) continue
    const type = QUALIFIERS[name as QualifierName]
    const semanticId = type.startsWith('SMT/')
      ? externalReference(`https://admin-shell.io/SubmodelTemplates/${type.slice(4)}/1/0`)
      : undefined
    for (const [index, value] of [values].flat().entries()) {
      qualifiers.push({
        semanticId,
        kind: 'TemplateQualifier',
        type: index ? `${type}/${index + 1}` : type,
        valueType: 'xs:string',
        value: mend(value, type),
      })
    }
  }
  return qualifiers
}
