import { nearest } from '../diagnostics/suggest.ts'
import type { Document, IriTerm } from '../migrate/graph.ts'
import { builtInElementIris, catalogueIris } from '../resolve/built-in-nodes.ts'
import type { Miss } from '../resolve/finder.ts'
import type { Linker } from '../resolve/linker.ts'
import { compareVersions, readUrn } from '../urn/urn.ts'
import { CLASSES, classNamed, USE_ATTRIBUTES } from '../vocabulary/classes.ts'
import { SCALAR_NAMES, scalarIri, scalarNamed } from '../vocabulary/datatypes.ts'
import { isBuiltIn, localNameOf, SAMM_C, SAMM_E, UNIT, XSD } from '../vocabulary/namespaces.ts'
import type { Scope } from './scope.ts'

const ATTRIBUTES = [
  ...USE_ATTRIBUTES,
  ...[...CLASSES.values()].flatMap(({ attributes }) => attributes),
]
const CONSTANTS = ATTRIBUTES.flatMap(({ value }) => (value.kind === 'constant' ? value.among : []))
const WORDS = new Set([
  ...ATTRIBUTES.map(({ iri }) => iri),
  ...CONSTANTS,
  ...[...CLASSES.values()].map(({ iri }) => iri),
])

/** The IRI among `known` whose local name is nearest. The same name under another prefix is nearest of all. */
export function nearestIri(iri: string, known: readonly string[]): string | undefined {
  const name = localNameOf(iri)
  const best = known.some((each) => localNameOf(each) === name)
    ? name
    : nearest(name, known.map(localNameOf))[0]
  return known.find((each) => localNameOf(each) === best && each !== iri)
}

/** Whether a reference that has no node is meant to have one. Any other IRI is a value of the wrong sort. */
export const isDangling = (iri: string): boolean =>
  iri.startsWith('urn:samm:') && !WORDS.has(iri) && !scalarNamed(iri)

/** Reports a reference that leads nowhere, or the fault of the file that should define it. */
export function reportUnresolved(
  scope: Scope,
  term: IriTerm,
  predicate: string,
  blocks: boolean,
): void {
  const { iri, document } = term
  const miss = scope.linker.missOf(iri, document)
  const urn = readUrn(iri)
  if (miss?.unreadable) {
    scope.faults.push(...miss.unreadable.document.diagnostics)
  } else if (typeof urn === 'string' && blocks && !isBuiltIn(iri)) {
    scope.report('invalid-urn', { urn: iri, reason: urn }, term)
  } else {
    const suggestion = suggestionFor(scope, term, miss)
    const data = {
      subject: scope.subject,
      attribute: scope.short(predicate).replace('rdf:type', 'its type'),
      reference: scope.short(iri),
      urn: iri,
      blocks,
    }
    scope.report(
      'unresolved',
      {
        ...data,
        tried: miss ? ['this file', ...miss.tried] : [],
        suggestion: suggestion && scope.short(suggestion),
      },
      term,
    )
  }
}

/** Each search compares with every name in the file, so thousands of broken references must not each have one. */
const MOST_SEARCHES = 200
const searches = new WeakMap<Linker, Map<Document, number>>()

function suggestionFor(
  { linker, node }: Scope,
  { iri, document }: IriTerm,
  miss: Miss | undefined,
): string | undefined {
  const counts = searches.get(linker) ?? searches.set(linker, new Map()).get(linker)!
  counts.set(document, (counts.get(document) ?? 0) + 1)
  if (counts.get(document)! > MOST_SEARCHES) return undefined
  if (isBuiltIn(iri)) return nearestIri(iri, builtInsLike(iri))
  const namespace = iri.slice(0, iri.length - localNameOf(iri).length)
  const neighbours = (miss?.neighbours ?? []).flatMap(({ summary }) =>
    summary.defines.filter((each) => each.startsWith(namespace)),
  )
  const known = [...document.named.keys(), ...neighbours].filter((each) => each !== node.iri)
  return (
    nearestIri(iri, known) ??
    builtInElementIris().find((each) => localNameOf(each) === localNameOf(iri))
  )
}

const builtInsLike = (iri: string): string[] =>
  iri.startsWith(UNIT)
    ? [...catalogueIris('Unit'), ...catalogueIris('QuantityKind')]
    : [...builtInElementIris(), ...WORDS]

export const nearestDataType = (iri: string): string | undefined =>
  iri.startsWith(XSD) ? nearestIri(iri, SCALAR_NAMES.map(scalarIri)) : undefined

const SINCE_2_2 = new Set([`${SAMM_C}Reference`, `${SAMM_E}Quantity`, `${SAMM_E}unit`])

export function checkVersionOf(scope: Scope, term: IriTerm): void {
  const { version } = term.document
  const since = SINCE_2_2.has(term.iri) ? '2.2.0' : classNamed(term.iri)?.since
  // Migration itself makes abstract Properties out of refined ones, at the place of their subject.
  if (since && version && compareVersions(since, version) > 0 && term.start !== scope.node.start)
    scope.report('newer-word', { word: scope.short(term.iri), since, version }, term)
}
