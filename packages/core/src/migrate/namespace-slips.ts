import { compareText } from '../diagnostics/compare-text.ts'
import { diagnostic, type Diagnostic, type Location } from '../diagnostics/diagnostic.ts'
import type { Span } from '../parse/lines.ts'
import type { IriSyntax } from '../parse/syntax.ts'
import { RDF, XSD } from '../vocabulary/namespaces.ts'

type Locate = (span: Span) => Location

const withoutFrills = (iri: string): string =>
  iri.toLowerCase().replace(/^https?:\/\/(www\.)?|[#/]+$/g, '')

const URN_WITHOUT_HASH = /^(urn:[sb]amm:.*:\d+\.\d+\.\d+)[/:]?$/

/** The namespace that a `@prefix` line is likely to mean, if it has another. */
function correctNamespace(iri: string): string | undefined {
  if (URN_WITHOUT_HASH.test(iri)) return iri.replace(URN_WITHOUT_HASH, '$1#')
  return [XSD, RDF].find((known) => known !== iri && withoutFrills(known) === withoutFrills(iri))
}

export function warnOfMisspeltNamespaces(
  namespaces: Iterable<IriSyntax>,
  locate: Locate,
): Diagnostic[] {
  return [...namespaces].flatMap((syntax) => {
    const meant = correctNamespace(syntax.iri)
    if (!meant) return []
    return diagnostic('misspelt-namespace', { namespace: syntax.iri, meant }, locate(syntax))
  })
}

/** ESMF migrates a file from the version of its `samm` prefix, and leaves older words behind. */
export function warnOfMixedVersions(
  versions: ReadonlyMap<string, Span>,
  locate: Locate,
): Diagnostic[] {
  const newest = [...versions.keys()].sort(compareText).at(-1) ?? ''
  return [...versions]
    .filter(([version]) => version !== newest)
    .map(([version, span]) => diagnostic('mixed-versions', { version, newest }, locate(span)))
}
