import {
  EXTENSIONS,
  QUALIFIERS,
  type ExtensionName,
  type QualifierName,
} from '../../annotations.ts'
import { quoted, type Findings } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { keysOf, recordsOf, stringOf, wordOf, type Raw } from './raw.ts'

const segmentsOf = (type: string): string[] => type.toLowerCase().split(/[/\s]+/)

const QUALIFIER_NAMES = new Map<string, QualifierName>([
  ...Object.entries(QUALIFIERS).map(
    ([name, type]) =>
      [
        type.startsWith('SMT/') ? segmentsOf(type)[1]! : type.toLowerCase(),
        name as QualifierName,
      ] as const,
  ),
  ['multiplicity', 'cardinality'],
])

/** IDTA's qualifiers are found by one word of their type or semantic id: `Cardinality`, `SMT/SMT/Cardinality` and `Multiplicity` all occur. */
function qualifierNameOf({ type, semanticId }: Raw): QualifierName | undefined {
  const words = [
    wordOf(type).toLowerCase(),
    ...[wordOf(type), ...keysOf(semanticId)].flatMap(segmentsOf),
  ]
  return words.map((word) => QUALIFIER_NAMES.get(word)).find(Boolean)
}

export function qualifiersOf(raw: Raw, at: string, findings: Findings): Element['qualifiers'] {
  const qualifiers: { [Name in QualifierName]?: string[] } = {}
  for (const qualifier of recordsOf(raw.qualifiers)) {
    const name = qualifierNameOf(qualifier)
    if (!name) findings.lost(`The qualifier ${quoted(wordOf(qualifier.type))}`, at)
    else if (stringOf(qualifier.value)) (qualifiers[name] ??= []).push(stringOf(qualifier.value))
  }
  return qualifiers
}

export function extensionsOf(raw: Raw, at: string, findings: Findings): Element['extensions'] {
  const extensions: { [Name in ExtensionName]?: string } = {}
  for (const { name, value } of recordsOf(raw.extensions)) {
    const known = (Object.keys(EXTENSIONS) as ExtensionName[]).find(
      (key) => EXTENSIONS[key] === name,
    )
    if (known) extensions[known] = stringOf(value)
    else findings.lost(`The extension ${quoted(wordOf(name))}`, at)
  }
  return extensions
}
