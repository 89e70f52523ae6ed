import { SAMM } from '../vocabulary/namespaces.ts'
import { describe, type Serialisable, type SerialiseOptions } from './document.ts'
import type { Fact, RdfValue } from './facts.ts'
import { printStatement, type Attribute, type Piece } from './layout.ts'
import { inAttributeOrder, TYPE } from './order.ts'
import { Prefixes } from './prefixes.ts'
import { spellIri, spellLiteral } from './spelling.ts'

/** Elements as Turtle of the latest SAMM version, in the layout that `formatTurtle` gives. */
export function toTurtle(input: Serialisable, options: SerialiseOptions = {}): string {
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
      case 'Literal':
        if (value.dataType === 'curie') prefixes.needFor(value.lexical)
        return spellLiteral(value, (iri) => prefixes.spell(iri))
    }
  }

  function attributesOf(facts: readonly Fact[]): Attribute[] {
    const ordered = inAttributeOrder(facts, ({ predicate, object }) => ({
      predicate,
      object: object.kind === 'iri' ? object.iri : undefined,
    }))
    return ordered.map(({ predicate, object }) => ({
      predicate: predicate === TYPE ? 'a' : prefixes.spell(predicate),
      value:
        predicate === `${SAMM}see` && object.kind === 'iri'
          ? spellIri(object.iri)
          : pieceOf(object),
    }))
  }

  const statements = describe(input, options).map(({ subject, facts }) =>
    printStatement({ subject: { value: pieceOf(subject) }, attributes: attributesOf(facts) }),
  )
  return [prefixes.declarations(), ...statements].join('\n')
}
