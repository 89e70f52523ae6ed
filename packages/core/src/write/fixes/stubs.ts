import type { DiagnosticOf } from '../../diagnostics/diagnostic.ts'
import {
  CLASSES,
  classOf,
  USE_ATTRIBUTES,
  type Attribute,
  type ClassName,
} from '../../vocabulary/classes.ts'
import { localNameOf, SAMM_C, shortIri, XSD } from '../../vocabulary/namespaces.ts'
import { samm } from '../../vocabulary/terms.ts'
import { insertion, offsetOf, type FaultyFile, type Fix } from './fix.ts'
import { blockAt, endWithComment, indentOf, lineEndOf } from './places.ts'
import { Speller } from './speller.ts'

/** Defines an element of the file's own namespace, below the element that uses it. */
export function fixWithStub({ tree }: FaultyFile, fault: DiagnosticOf<'unresolved'>): Fix[] {
  const { urn, attribute, reference } = fault.data
  const block = blockAt(tree, offsetOf(tree, fault))
  const className = classCalledFor(attribute, localNameOf(urn))
  if (!block || !className || !reference.startsWith(':')) return []

  const speller = new Speller(tree, block.start)
  const { iri, attributes } = classOf(className)
  const lines = [`${speller.spell(urn)} a ${speller.spell(iri)}`]
  for (const each of attributes) {
    if (each.min || each.list) lines.push(`${speller.spell(each.iri)} ${firstValue(each, speller)}`)
  }
  const lineEnd = lineEndOf(tree)
  const stub = `${lines.join(` ;${lineEnd}${indentOf(tree, block)}`)} .`
  const edit = insertion(endWithComment(tree, block), lineEnd + lineEnd + stub)
  const title = `Define the ${className} ${reference}`
  return [{ title, edits: [...speller.edits, edit], isSafe: false }]
}

/** The class that the value of an attribute has, by the vocabulary table. */
function classCalledFor(attribute: string, name: string): ClassName | undefined {
  if (attribute === 'its type') return 'Entity'
  if (attribute === shortIri(samm.extends)) {
    return /^\p{Ll}/u.test(name) ? 'AbstractProperty' : 'AbstractEntity'
  }
  const known = [...USE_ATTRIBUTES, ...[...CLASSES.values()].flatMap((each) => each.attributes)]
  const value = known.find(({ iri }) => shortIri(iri) === attribute)?.value
  if (value?.kind === 'element') return value.classes[0]
  if (value?.kind === 'use' || value?.kind === 'part') return 'Property'
  return value?.kind === 'dataType' ? 'Entity' : undefined
}

/** A value with which the stub is valid. */
function firstValue({ list, value }: Attribute, speller: Speller): string {
  if (list) return '( )'
  return speller.spell(value.kind === 'dataType' ? `${XSD}string` : `${SAMM_C}Text`)
}
