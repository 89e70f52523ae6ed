import type { EnumShape, Facets, Shape } from '@samm/core/payload/shape.ts'
import { QUALIFIERS, type QualifierName } from '../annotations.ts'
import { lengthPattern, printInterval, type Interval } from '../interval.ts'
import { externalReference, type Qualifier, type Reference } from './metamodel.ts'

export type QualifierValues = { readonly [Name in QualifierName]?: string | readonly string[] }

function lengthOf(min: number | undefined, max: number | undefined): Interval | undefined {
  if (min === undefined && max === undefined) return undefined
  return { min: min?.toString(), max: max?.toString() }
}

function printRange({ min, max }: Facets): string | undefined {
  if (!min && !max) return undefined
  return printInterval({
    min: min?.literal.lexical,
    max: max?.literal.lexical,
    minExclusive: min?.exclusive,
    maxExclusive: max?.exclusive,
  })
}

function qualifiersOfFacets(facets: Facets, kind: 'scalar' | 'text'): QualifierValues {
  const { fixedPoint, encoding, language, locale } = facets
  const length = lengthOf(facets.minLength, facets.maxLength)
  const patterns = facets.patterns.map(({ source }) => source)
  return {
    range: printRange(facets),
    pattern: patterns.length ? patterns : length && lengthPattern(length),
    length: length && printInterval(length),
    fixedPoint: fixedPoint && `${fixedPoint.integer},${fixedPoint.scale}`,
    encoding,
    requiredLanguage: kind === 'text' ? language : undefined,
    language: kind === 'text' ? undefined : language,
    locale,
  }
}

function printDefault({ defaultMember }: EnumShape): string | undefined {
  const json = defaultMember?.json
  return typeof json === 'object' ? JSON.stringify(json) : json?.toString()
}

/** What a shape's Constraints, and its kind of Characteristic, say beyond its type. */
export function qualifiersOfShape(shape: Shape): QualifierValues {
  switch (shape.kind) {
    case 'scalar':
    case 'text':
      return qualifiersOfFacets(shape.facets, shape.kind)
    case 'array': {
      const length = lengthOf(shape.minItems, shape.maxItems)
      return { length: length && printInterval(length), unique: shape.unique ? 'true' : undefined }
    }
    case 'enum':
      return { ...qualifiersOfShape(shape.of), defaultValue: printDefault(shape) }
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
