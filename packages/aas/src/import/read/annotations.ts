import {
  EXTENSIONS,
  QUALIFIERS,
  type ExtensionName,
  type QualifierName,
} from '../../annotations.ts'
import { quote, type Findings } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { keysOf, recordsOf, stringOf, trimmedOf, type Raw } from './raw.ts'

/** IDTA's qualifiers by their last word, and ours by their whole type, in lower case. */
const QUALIFIER_NAMES = new Map<string, QualifierName>([['multiplicity', 'cardinality']])
for (const [name, type] of Object.entries(QUALIFIERS)) {
  QUALIFIER_NAMES.set(type.replace('SMT/', '').toLowerCase(), name as QualifierName)
}

const EXTENSION_NAMES = new Map<unknown, ExtensionName>(
  Object.entries(EXTENSIONS).map(([name, written]) => [written, name as ExtensionName]),
)

/**
 * IDTA's qualifiers are found by one word of their type or semantic id: `Cardinality`,
 * `SMT/SMT/Cardinality` and `Multiplicity` all occur.
 */
function qualifierNameOf(qualifier: Raw): QualifierName | undefined {
  const type = trimmedOf(qualifier.type)
  const words = [type, ...keysOf(qualifier.semanticId)].flatMap((id) => id.split(/[/\s]+/))
  const unnumbered = type.replace(/\/\d+$/, '')
  return [unnumbered, ...words].map((word) => QUALIFIER_NAMES.get(word.toLowerCase())).find(Boolean)
}

export function readQualifiers(raw: Raw, at: string, findings: Findings): Element['qualifiers'] {
  const qualifiers: { [Name in QualifierName]?: string[] } = {}
  for (const qualifier of recordsOf(raw.qualifiers)) {
    const name = qualifierNameOf(qualifier)
    const value = stringOf(qualifier.value)
    if (!name) {
      findings.addLoss(`The qualifier ${quote(trimmedOf(qualifier.type))}`, at)
    } else if (value) {
      qualifiers[name] ??= []
      qualifiers[name].push(value)
    }
  }
  return qualifiers
}

export function readExtensions(raw: Raw, at: string, findings: Findings): Element['extensions'] {
  const extensions: { [Name in ExtensionName]?: string } = {}
  for (const extension of recordsOf(raw.extensions)) {
    const name = EXTENSION_NAMES.get(extension.name)
    if (name) extensions[name] = stringOf(extension.value)
    else findings.addLoss(`The extension ${quote(trimmedOf(extension.name))}`, at)
  }
  return extensions
}
