import { migrateIri } from '../migrate/terms.ts'
import type { ModelUrn } from '../urn/urn.ts'

/** Gives the IRI that takes the place of another, or else the same. */
export type Renaming = (iri: string) => string

/** A file that writes `urn:bamm:` goes on doing so. */
export const inSchemeOf = (written: string, urn: string): string =>
  written.startsWith('urn:bamm:') ? urn.replace('urn:samm:', 'urn:bamm:') : urn

export function renameElement(from: string, to: string): Renaming {
  return (iri) => (migrateIri(iri) === from ? inSchemeOf(iri, to) : iri)
}

/** Renames a namespace, with or without its `#`, and all that is in it. */
export function renameNamespace(from: ModelUrn, to: ModelUrn): Renaming {
  const [before, after] = [from.prefix.slice(0, -1), to.prefix.slice(0, -1)]
  return (iri) => {
    const isInside = `${migrateIri(iri)}#`.startsWith(from.prefix)
    return isInside ? inSchemeOf(iri, after + iri.slice(before.length)) : iri
  }
}
