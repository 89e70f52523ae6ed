import { diagnostic, type Diagnostic, type Location } from '../diagnostics/diagnostic.ts'
import {
  interned,
  LATEST_VERSION,
  localNameOf,
  META_NAMESPACE,
  SAMM,
  SAMM_C,
  SAMM_VERSIONS,
} from '../vocabulary/namespaces.ts'

const META_IRI =
  /^urn:(?:bamm:io\.openmanufacturing|samm:org\.eclipse\.esmf\.samm):(meta-model|characteristic|entity|unit):([^:#]*)#/

/** Words that version 1.0.0 had in the unit namespace. */
const MOVED_FROM_UNIT = new Set([
  'Unit',
  'QuantityKind',
  'quantityKind',
  'referenceUnit',
  'commonCode',
  'conversionFactor',
  'numericConversionFactor',
  'symbol',
])

const MOVED_TO_CHARACTERISTIC = new Set(['languageCode', 'localeCode'])

/** It repeated an element's local name. Version 2.0.0 dropped it, and so does migration. */
export const NAME_ATTRIBUTE = interned(`${SAMM}name`)

/**
 * Version 1.0.0's way to build on an Entity or Property: a subject without a type `refines` it. It
 * migrates to `samm:extends`, on a `samm:Property` where the subject has a Characteristic, and
 * otherwise on a `samm:Entity`.
 */
export const REFINES_ATTRIBUTE = `${SAMM}refines`

/** The version in an IRI of the meta model itself, whether we know that version or not. */
export const metaVersionOf = (iri: string): string | undefined => META_IRI.exec(iri)?.[2]

/** Its draft has the vocabulary and the units of our latest version, and models already use it. */
export const UNRELEASED_VERSION = '2.3.0'

const isKnownVersion = (version: string): boolean =>
  version === UNRELEASED_VERSION || SAMM_VERSIONS.some((known) => known === version)

/** An error for a version that we cannot read, and a warning for the unreleased one. */
export function checkVersion(version: string, location: Location): Diagnostic | undefined {
  if (version === UNRELEASED_VERSION) {
    return diagnostic('unreleased-version', { version, readAs: LATEST_VERSION }, location)
  }
  if (isKnownVersion(version)) return undefined
  return diagnostic('unknown-version', { version, known: SAMM_VERSIONS }, location)
}

/** What an IRI or namespace is in the latest version. One of an unknown version stays as it is. */
export function migrateIri(iri: string): string {
  const meta = META_IRI.exec(iri)
  if (!meta) return iri.startsWith('urn:bamm:') ? `urn:samm:${iri.slice('urn:bamm:'.length)}` : iri
  const [, part, version = ''] = meta
  if (!isKnownVersion(version)) return iri
  const name = localNameOf(iri)
  if (version === '1.0.0') {
    if (part === 'unit' && MOVED_FROM_UNIT.has(name)) return SAMM + name
    if (part === 'meta-model' && MOVED_TO_CHARACTERISTIC.has(name)) return SAMM_C + name
  }
  return `urn:samm:${META_NAMESPACE}:${part}:${LATEST_VERSION}#${name}`
}
