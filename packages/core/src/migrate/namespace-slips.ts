import { RDF, XSD } from '../vocabulary/namespaces.ts'

const withoutFrills = (iri: string): string =>
  iri.toLowerCase().replace(/^https?:\/\/(www\.)?|[#/]+$/g, '')

const URN_WITHOUT_HASH = /^(urn:[sb]amm:.*:\d+\.\d+\.\d+)[/:]?$/

/** The namespace that a `@prefix` line is likely to mean, if it has another. */
export function correctNamespace(iri: string): string | undefined {
  if (URN_WITHOUT_HASH.test(iri)) return iri.replace(URN_WITHOUT_HASH, '$1#')
  return [XSD, RDF].find((known) => known !== iri && withoutFrills(known) === withoutFrills(iri))
}
