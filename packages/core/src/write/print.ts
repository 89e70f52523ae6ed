import { SAMM } from '../vocabulary/namespaces.ts'
import { migrateIri } from '../migrate/terms.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { printStatement, type Attribute, type Piece } from './layout.ts'
import { inAttributeOrder } from './order.ts'
import { Prefixes } from './prefixes.ts'
import type { Description, Fact, RdfValue } from './rdf-values.ts'
import { spellIri, spellLiteral } from './spelling.ts'

const CURIE = `${SAMM}curie`

/** A new Turtle document, with the prefixes that it needs. */
export function printDescriptions(descriptions: readonly Description[]): string {
  const prefixes = new Prefixes()

  function pieceOf(value: RdfValue): Piece {
    switch (value.kind) {
      case 'iri':
        return prefixes.spell(value.iri)
      case 'label':
        return `_:${value.label}`
      case 'list':
        return { items: value.items.map((item) => ({ value: pieceOf(item) })) }
      case 'node':
        return { attributes: attributesOf(value.facts) }
      case 'literal':
        if (migrateIri(value.datatype) === CURIE) prefixes.needFor(value.lexical)
        return spellLiteral(value, (iri) => prefixes.spell(iri))
    }
  }

  function attributeOf({ predicate, object }: Fact): Attribute {
    const isLink = object.kind === 'iri' && migrateIri(predicate) === samm.see
    return {
      predicate: predicate === rdf.type ? 'a' : prefixes.spell(predicate),
      value: isLink ? spellIri(object.iri) : pieceOf(object),
    }
  }

  function attributesOf(facts: readonly Fact[]): Attribute[] {
    const ordered = inAttributeOrder(facts, ({ predicate, object }) => ({
      predicate,
      object: object.kind === 'iri' ? object.iri : undefined,
    }))
    return ordered.map(attributeOf)
  }

  const statements = descriptions.map(({ subject, facts }) =>
    printStatement({ subject: { value: pieceOf(subject) }, attributes: attributesOf(facts) }),
  )
  return [prefixes.declarations(), ...statements].join('\n')
}
