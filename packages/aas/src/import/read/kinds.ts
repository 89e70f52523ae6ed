import { SCALAR_NAMES, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { quote, type Findings } from '../findings.ts'
import { ELEMENT_KINDS, type ElementKind } from '../submodel.ts'
import { createLookup, recordOf, recordsOf, trimmedOf, type Raw } from './raw.ts'

export const kindNamed = createLookup(ELEMENT_KINDS)

const scalarNamed = createLookup(SCALAR_NAMES.filter((name) => name !== 'langString'))

export const hasValueType = (kind: ElementKind): boolean => kind === 'Property' || kind === 'Range'

/** The attributes that only one kind has. */
const KINDS_BY_ATTRIBUTE: Readonly<Record<string, ElementKind>> = {
  typeValueListElement: 'SubmodelElementList',
  statements: 'Entity',
  entityType: 'Entity',
  annotations: 'AnnotatedRelationshipElement',
  first: 'RelationshipElement',
  inputVariables: 'Operation',
  outputVariables: 'Operation',
  inoutputVariables: 'Operation',
  observed: 'BasicEventElement',
  contentType: 'File',
  min: 'Range',
  max: 'Range',
}

function guessKind(raw: Raw): ElementKind {
  for (const [attribute, kind] of Object.entries(KINDS_BY_ATTRIBUTE)) {
    if (attribute in raw) return kind
  }
  const [value] = recordsOf(raw.value)
  if (!value) return 'Property'
  if ('keys' in value) return 'ReferenceElement'
  if ('language' in value) return 'MultiLanguageProperty'
  return 'SubmodelElementCollection'
}

export function readKind(raw: Raw, at: string, findings: Findings): ElementKind {
  const given = trimmedOf(recordOf(raw.modelType).name ?? raw.modelType)
  const named = kindNamed(given)
  if (named) return named
  const kind = guessKind(raw)
  findings.addInvalid(`The modelType ${quote(given)} is unknown, and is read as ${kind}`, at)
  return kind
}

export function readValueType(value: unknown, at: string, findings: Findings): ScalarName {
  const given = trimmedOf(value)
  const type = scalarNamed(given.replace(/^.*[:#]/, ''))
  if (type) return type
  findings.addInvalid(`The valueType ${quote(given)} is unknown, and is read as xs:string`, at)
  return 'string'
}
