export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#'
export const XSD = 'http://www.w3.org/2001/XMLSchema#'

/** The versions of the meta model that we read, oldest first. BAMM had the first two. */
export const SAMM_VERSIONS = ['1.0.0', '2.0.0', '2.1.0', '2.2.0'] as const
export type SammVersion = (typeof SAMM_VERSIONS)[number]

/** Every model is migrated to this version when it is read. */
export const LATEST_VERSION = '2.2.0' satisfies SammVersion

export const META_NAMESPACE = 'org.eclipse.esmf.samm'
export const SAMM = `urn:samm:${META_NAMESPACE}:meta-model:${LATEST_VERSION}#`
export const SAMM_C = `urn:samm:${META_NAMESPACE}:characteristic:${LATEST_VERSION}#`
export const SAMM_E = `urn:samm:${META_NAMESPACE}:entity:${LATEST_VERSION}#`
export const UNIT = `urn:samm:${META_NAMESPACE}:unit:${LATEST_VERSION}#`

/** The prefixes that SAMM prescribes. */
export const PREFIXES = {
  samm: SAMM,
  'samm-c': SAMM_C,
  'samm-e': SAMM_E,
  unit: UNIT,
  rdf: RDF,
  rdfs: RDFS,
  xsd: XSD,
} as const

const BUILT_IN = `urn:samm:${META_NAMESPACE}:`

/** Whether an IRI belongs to SAMM itself: its vocabulary, built-in elements or units. */
export const isBuiltIn = (iri: string): boolean => iri.startsWith(BUILT_IN)

/**
 * The same text. As a key it is the engine's one copy, so comparing two IRIs, which start alike,
 * need not read them.
 */
export function interned(iri: string): string {
  const [key = iri] = Object.keys({ __proto__: null, [iri]: true })
  return key
}

export const localNameOf = (iri: string): string => iri.slice(iri.lastIndexOf('#') + 1)

/**
 * An IRI as a modeller would write it: with SAMM's prefixes, and `:name` in the namespace `own`.
 */
export function shortIri(iri: string, own?: string): string {
  const name = localNameOf(iri)
  const namespace = iri.slice(0, iri.length - name.length)
  if (namespace === own) return `:${name}`
  const prefix = Object.entries(PREFIXES).find(([, known]) => known === namespace)?.[0]
  return prefix ? `${prefix}:${name}` : `<${iri}>`
}
