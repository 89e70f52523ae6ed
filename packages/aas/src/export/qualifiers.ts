import type { ArrayShape, Facets, ScalarShape, Shape, TextShape } from '@samm/core/payload/shape.ts'
import { SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { QUALIFIERS, type QualifierName } from '../annotations.ts'
import { lengthPattern, printInterval, type Interval } from '../interval.ts'
import { textsInSet } from './kinds.ts'
import { externalReference, type Qualifier, type Reference } from './metamodel.ts'
import { toPosixPattern } from './posix-pattern.ts'
import { printMember } from './values.ts'

export type QualifierValues = { readonly [Name in QualifierName]?: string | readonly string[] }

function lengthOf(min: number | undefined, max: number | undefined): Interval | undefined {
  if (min === undefined && max === undefined) return undefined
  return { min: min?.toString(), max: max?.toString() }
}

function rangeOf({ min, max }: Facets): Interval {
  return {
    min: min?.literal.lexical,
    max: max?.literal.lexical,
    minExclusive: min?.exclusive,
    maxExclusive: max?.exclusive,
  }
}

/** IDTA's ranges have a number at each end: `*` would stand for the default value. */
function closeRange(range: Interval, type: ScalarName): Interval {
  const { min = SCALARS[type].min?.toString(), max = SCALARS[type].max?.toString() } = range
  return {
    min: min ?? '-INF',
    max: max ?? 'INF',
    minExclusive: range.minExclusive || min === undefined,
    maxExclusive: range.maxExclusive || max === undefined,
  }
}

/** IDTA's qualifier comes as near as it can, and ours is added where that is not exact. */
function qualifiersOfRange(shape: ScalarShape | TextShape): QualifierValues {
  const { facets } = shape
  if (!facets.min && !facets.max) return {}
  const exactRange = printInterval(rangeOf(facets))
  if (shape.kind !== 'scalar' || shape.json !== 'number') return { exactRange }
  const range = printInterval(closeRange(rangeOf(facets), shape.type))
  return range === exactRange ? { range } : { range, exactRange }
}

/** As for a range. IDTA allows one pattern, in POSIX's syntax. */
function qualifiersOfPatterns({ patterns }: Facets, length?: Interval): QualifierValues {
  const sources = patterns.map(({ source }) => source)
  const posix = patterns.map(toPosixPattern).find(Boolean)
  const isExact = sources.length === 1 && posix === sources[0]
  return {
    pattern: posix ?? (length && lengthPattern(length)),
    exactPattern: isExact ? undefined : sources,
  }
}

function qualifiersOfFacets(shape: ScalarShape | TextShape): QualifierValues {
  const { facets, kind } = shape
  const { fixedPoint, encoding, language, locale } = facets
  const length = lengthOf(facets.minLength, facets.maxLength)
  return {
    ...qualifiersOfRange(shape),
    ...qualifiersOfPatterns(facets, length),
    length: length && printInterval(length),
    fixedPoint: fixedPoint && `${fixedPoint.integer},${fixedPoint.scale}`,
    encoding,
    requiredLanguage: kind === 'text' ? language : undefined,
    language: kind === 'text' ? undefined : language,
    locale,
  }
}

function qualifiersOfArray(shape: ArrayShape): QualifierValues {
  const interval = lengthOf(shape.minItems, shape.maxItems)
  const length = interval && printInterval(interval)
  const unique = shape.unique ? 'true' : undefined
  const texts = textsInSet(shape)
  // A Set of texts is one element, on which the length is that of each text.
  return texts ? { ...qualifiersOfFacets(texts), count: length, unique } : { length, unique }
}

/** What a shape's Constraints, and its kind of Characteristic, say beyond its type. */
export function qualifiersOfShape(shape: Shape): QualifierValues {
  switch (shape.kind) {
    case 'scalar':
    case 'text':
      return qualifiersOfFacets(shape)
    case 'array':
      return qualifiersOfArray(shape)
    case 'enum': {
      const defaultValue = shape.defaultMember && printMember(shape.defaultMember)
      return { ...qualifiersOfShape(shape.of), defaultValue }
    }
    default:
      return {}
  }
}

function semanticIdOf(type: string): Reference | undefined {
  const [prefix, name] = type.split('/')
  if (prefix !== 'SMT') return undefined
  return externalReference(`https://admin-shell.io/SubmodelTemplates/${name}/1/0`)
}

export function createQualifiers(
  values: QualifierValues,
  fitValue: (value: string, type: string) => string,
): Qualifier[] {
  const qualifiers: Qualifier[] = []
  for (const [name, oneOrSeveral = []] of Object.entries(values)) {
    const type = QUALIFIERS[name as QualifierName]
    for (const [index, value] of [oneOrSeveral].flat().entries()) {
      qualifiers.push({
        semanticId: semanticIdOf(type),
        kind: 'TemplateQualifier',
        // An element may have each type only once (AASd-021), so further values are numbered.
        type: index ? `${type}/${index + 1}` : type,
        valueType: 'xs:string',
        value: fitValue(value, type),
      })
    }
  }
  return qualifiers
}
