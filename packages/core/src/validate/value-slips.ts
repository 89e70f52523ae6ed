// Hints that name the slip behind a value of the wrong sort.
import type { LiteralTerm, Term } from '../migrate/graph.ts'
import { findUnitWritten } from '../resolve/built-in-nodes.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import { classNamed, type Attribute } from '../vocabulary/classes.ts'
import { scalarIri, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

export const LIST_ADVICE = 'Write even a single member as ( ... ), and only spaces between several.'

export function adviseOnValue(scope: Scope, attribute: Attribute, term: Term): string | undefined {
  if (term.kind === 'literal') return adviseOnLiteral(scope, attribute, term)
  if (term.kind === 'list') return attribute.list ? undefined : 'Remove the round brackets.'
  return term.kind === 'iri' ? adviseOnReference(scope, attribute, term) : undefined
}

function adviseOnLiteral(
  scope: Scope,
  { iri, value }: Attribute,
  term: LiteralTerm,
): string | undefined {
  const unit = iri === sammC.unit && findUnitWritten(term.value)
  if (unit) return didYouMean(scope.short(unit))
  switch (value.kind) {
    case 'text':
      return 'Write the language after the closing quote, as in "text"@en.'
    case 'link':
      return 'Write a URL or a URN in angle brackets, and not in quotes: <...>.'
    case 'literal':
      return value.datatype && adviseOnType(scope, term, value.datatype)
    case 'constant':
    case 'element':
    case 'dataType':
    case 'use':
      return 'A name stands without quotes, and with its prefix.'
    case 'part':
    case 'value':
      return undefined
  }
}

function adviseOnType(scope: Scope, term: LiteralTerm, type: ScalarName): string | undefined {
  if (type === 'boolean') return 'Write true or false, without quotes.'
  if (type === 'string') return `Write just ${scope.show(term)}.`
  if (!isLexicalForm(term.value, type)) return undefined
  return `Write ${scope.show(term)}^^${scope.short(scalarIri(type))}.`
}

function adviseOnReference(
  scope: Scope,
  { iri, value }: Attribute,
  term: Extract<Term, { kind: 'iri' }>,
): string | undefined {
  const { linker } = scope
  const name = scope.show(term)
  const target = linker.nodeOf(term)
  if (iri === samm.dataType && linker.is(target, 'Characteristic')) {
    return scope.is('Collection')
      ? `Write "samm-c:elementCharacteristic ${name}" in its place.`
      : `Write the data type of ${name}, or use ${name} itself as the Characteristic.`
  }
  if (value.kind !== 'element') return undefined
  if (classNamed(term.iri)) return `${name} is a class. Write [ a ${name} ; ... ].`
  if (!value.classes.includes('Characteristic')) return undefined
  const wrappedIn = (className: string): string =>
    `A data type needs a Characteristic around it: [ a ${className} ; samm:dataType ${name} ].`
  if (scalarNamed(term.iri)) return wrappedIn('samm:Characteristic')
  const isEntity = linker.is(target, 'Entity', 'AbstractEntity')
  return isEntity ? wrappedIn('samm-c:SingleEntity') : undefined
}
