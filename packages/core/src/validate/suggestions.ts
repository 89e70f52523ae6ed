import { getOrCreate } from '../common/maps.ts'
import { nearest } from '../diagnostics/suggest.ts'
import type { Document, IriTerm } from '../migrate/graph.ts'
import { builtInElementIris, catalogueIris, findUnitWritten } from '../resolve/built-in-nodes.ts'
import type { Miss } from '../resolve/finder.ts'
import type { Linker } from '../resolve/linker.ts'
import { SCALAR_NAMES, scalarIri, type ScalarName } from '../vocabulary/datatypes.ts'
import { isBuiltIn, localNameOf, UNIT, XSD } from '../vocabulary/namespaces.ts'
import { SAMM_WORDS } from '../vocabulary/words.ts'
import type { Scope } from './scope.ts'

/**
 * The IRI among `known` whose local name is nearest. The same name under another prefix is nearest
 * of all.
 */
export function nearestIri(iri: string, known: readonly string[]): string | undefined {
  const name = localNameOf(iri)
  const knownNames = known.map(localNameOf)
  const [best] = knownNames.includes(name) ? [name] : nearest(name, knownNames)
  return known.find((each) => localNameOf(each) === best && each !== iri)
}

/** What other languages call SAMM's scalar types. */
const FOREIGN_TYPES = new Map<string, ScalarName>([
  ['bool', 'boolean'],
  ['str', 'string'],
  ['text', 'string'],
  ['number', 'decimal'],
  ['timestamp', 'dateTime'],
  ['uri', 'anyURI'],
  ['url', 'anyURI'],
  ['year', 'gYear'],
])

export function suggestDataType(iri: string): string | undefined {
  if (!iri.startsWith(XSD)) return undefined
  const foreign = FOREIGN_TYPES.get(localNameOf(iri).toLowerCase())
  return foreign ? scalarIri(foreign) : nearestIri(iri, SCALAR_NAMES.map(scalarIri))
}

/**
 * Each search compares with every name in the file, so thousands of broken references must not each
 * have one.
 */
const MOST_SEARCHES = 200
const searchCounts = new WeakMap<Linker, Map<Document, number>>()

/** Counts a search for a suggestion, and returns whether the file may have it. */
export function takeSearch({ linker, node }: Scope): boolean {
  const counts = getOrCreate(searchCounts, linker, () => new Map())
  const count = (counts.get(node.document) ?? 0) + 1
  counts.set(node.document, count)
  return count <= MOST_SEARCHES
}

/** What a reference that leads nowhere may mean. */
export function suggestTarget(
  scope: Scope,
  { iri, document }: IriTerm,
  miss?: Miss,
): string | undefined {
  if (!takeSearch(scope)) return undefined
  if (isBuiltIn(iri)) return suggestBuiltIn(iri)

  const name = localNameOf(iri)
  const namespace = iri.slice(0, iri.length - name.length)
  const inNeighbours = (miss?.neighbours ?? [])
    .flatMap(({ summary }) => summary.defines)
    .filter((each) => each.startsWith(namespace))
  const known = [...document.named.keys(), ...inNeighbours].filter(
    (each) => each !== scope.node.iri,
  )
  return nearestIri(iri, known) ?? findUnderOtherPrefix(iri)
}

const unitIris = (): string[] => [...catalogueIris('Unit'), ...catalogueIris('QuantityKind')]

/** The word of SAMM or XML Schema that has the same name, as `samm:Unit` has for `unit:Unit`. */
function findUnderOtherPrefix(iri: string): string | undefined {
  const name = localNameOf(iri)
  const isMeant = (each: string): boolean => each !== iri && localNameOf(each) === name
  const words = [...builtInElementIris(), ...SAMM_WORDS, ...SCALAR_NAMES.map(scalarIri)]
  return words.find(isMeant) ?? unitIris().find(isMeant)
}

function suggestBuiltIn(iri: string): string | undefined {
  const sameName = findUnderOtherPrefix(iri)
  if (sameName) return sameName
  if (!iri.startsWith(UNIT)) return nearestIri(iri, [...builtInElementIris(), ...SAMM_WORDS])
  return findUnitWritten(localNameOf(iri)) ?? nearestIri(iri, unitIris())
}
