import { SCALAR_NAMES, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { quoted, type Findings } from '../findings.ts'
import { ELEMENT_KINDS, type ElementKind } from '../submodel.ts'
import { oneOf, recordOf, recordsOf, wordOf, type Raw } from './raw.ts'

export const kindNamed = oneOf(ELEMENT_KINDS)

const scalarNamed = oneOf(SCALAR_NAMES.filter((name) => name !== 'langString'))

/** An attribute that only one kind has. */
const TELLTALES: readonly (readonly [string, ElementKind])[] = [
  ['typeValueListElement', 'SubmodelElementList'],
  ['statements', 'Entity'],
  ['entityType', 'Entity'],
  ['annotations', 'AnnotatedRelationshipElement'],
  ['first', 'RelationshipElement'],
  ['inputVariables', 'Operation'],
  ['outputVariables', 'Operation'],
  ['inoutputVariables', 'Operation'],
  ['observed', 'BasicEventElement'],
  ['contentType', 'File'],
  ['min', 'Range'],
  ['max', 'Range'],
]

function likelyKindOf(raw: Raw): ElementKind {
  const told = TELLTALES.find(([attribute]) => attribute in raw)?.[1]
  const [value] = recordsOf(raw.value)
  if (told || !value) return told ?? 'Property'
  return 'keys' in value
    ? 'ReferenceElement'
    : 'language' in value
      ? 'MultiLanguageProperty'
      : 'SubmodelElementCollection'
}

export function kindOf(raw: Raw, at: string, findings: Findings): ElementKind {
  const given = wordOf(recordOf(raw.modelType).name ?? raw.modelType)
  const named = kindNamed(given)
  if (named) return named
  const kind = likelyKindOf(raw)
  findings.broken(`The modelType ${quoted(given)} is unknown, and is read as ${kind}`, at)
  return kind
}

export function valueTypeOf(value: unknown, at: string, findings: Findings): ScalarName {
  const type = scalarNamed(wordOf(value).replace(/^.*[:#]/, ''))
  if (!type)
    findings.broken(
      `The valueType ${quoted(wordOf(value))} is unknown, and is read as xs:string`,
      at,
    )
  return type ?? 'string'
}
