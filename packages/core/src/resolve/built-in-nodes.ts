import { emptyDocument, readDocument } from '../migrate/document.ts'
import type { Document, Node, Term } from '../migrate/graph.ts'
import { BUILT_IN_ELEMENTS } from '../vocabulary/built-in-elements.ts'
import { localNameOf, SAMM, UNIT, XSD } from '../vocabulary/namespaces.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { QUANTITY_KIND_TABLE, UNIT_TABLE } from '../vocabulary/unit-table.ts'

let elements: Document | undefined

function builtInElements(): Document {
  elements ??= readDocument('', { text: BUILT_IN_ELEMENTS, encoding: 'utf-8' })
  return elements
}

type Row = { readonly type: 'Unit' | 'QuantityKind'; readonly text: string }
let rows: Map<string, Row> | undefined

function unitRows(): Map<string, Row> {
  const read = (table: string, type: Row['type']): [string, Row][] =>
    table.split('\n').map((text) => [text.slice(0, text.indexOf('|')), { type, text }])
  rows ??= new Map([...read(QUANTITY_KIND_TABLE, 'QuantityKind'), ...read(UNIT_TABLE, 'Unit')])
  return rows
}

const units = emptyDocument('')

/** One of SAMM's own elements. A unit is made when it is first asked for. */
export function builtInNode(iri: string): Node | undefined {
  if (!iri.startsWith(UNIT)) return builtInElements().named.get(iri)
  const row = units.named.has(iri) ? undefined : unitRows().get(localNameOf(iri))
  if (row) units.named.set(iri, unitNode(iri, row))
  return units.named.get(iri)
}

export const builtInElementIris = (): string[] => [...builtInElements().named.keys()]

export const catalogueIris = (type: Row['type']): string[] =>
  [...unitRows()].filter(([, row]) => row.type === type).map(([name]) => UNIT + name)

let spellings: Map<string, string> | undefined

function indexSpellings(): Map<string, string> {
  const index = new Map<string, string>()
  const table = UNIT_TABLE.split('\n').map((row) => row.split('|', 4))
  // One unit's symbol can be another's code, so the earlier column wins.
  for (const column of [0, 1, 2, 3]) {
    for (const cells of table) {
      const spelling = cells[column]
      if (spelling && !index.has(spelling)) index.set(spelling, UNIT + cells[0])
    }
  }
  return index
}

/** The unit that has a text as its name, its symbol or its common code. */
export function findUnitWritten(text: string): string | undefined {
  spellings ??= indexSpellings()
  return spellings.get(text)
}

function unitNode(iri: string, { type, text }: Row): Node {
  const [, name, symbol, commonCode, quantityKinds, referenceUnit, numericFactor, factor] =
    text.split('|')
  const located = { document: units, start: 0, end: 0 }
  const literal = (
    value: string | undefined,
    datatype = `${XSD}string`,
    language?: string,
  ): Term[] => (value ? [{ kind: 'literal', ...located, value, datatype, language }] : [])
  const links = (names: string | undefined, namespace = UNIT): Term[] =>
    names
      ? names.split(' ').map((each) => ({ kind: 'iri', ...located, iri: namespace + each }))
      : []
  const attributes: [string, Term[]][] = [
    [rdf.type, links(type, SAMM)],
    [samm.preferredName, literal(name, rdf.langString, 'en')],
    [samm.commonCode, literal(commonCode)],
    [samm.conversionFactor, literal(factor)],
    [samm.numericConversionFactor, literal(numericFactor, `${XSD}double`)],
    [samm.quantityKind, links(quantityKinds)],
    [samm.referenceUnit, links(referenceUnit)],
    [samm.symbol, literal(symbol)],
  ]
  const statements = attributes.flatMap(([predicate, objects]) =>
    objects.map((object) => ({ ...located, predicate, object })),
  )
  return { ...located, iri, statements }
}
