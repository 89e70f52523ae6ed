import { decodePercents } from './percents.ts'

const IRDI = /^\d{4}[-/][^#\s]*#[^\s]+$/
const ILLEGAL_IN_IRI = /[\p{C}\s"<>[\\\]^`{|}]|%(?![0-9a-f]{2})/giu

/** What editors put around an id: `[IRDI] ` before it, or angle brackets. */
const DECORATION = /^(\[(IRI|IRDI)\] *)?<?|>$/g

function addScheme(id: string): string {
  if (IRDI.test(id)) return `urn:irdi:${id}`
  return /^www\./i.test(id) ? `https://${id}` : id
}

/** A semantic id as an IRI for `samm:see`, if it is an IRI or an IRDI. */
export function toIri(semanticId: string): string | undefined {
  const absolute = addScheme(semanticId.replace(DECORATION, ''))
  if (!/^[a-z][a-z0-9+.-]*:[^\s#]/i.test(absolute)) return undefined
  // An IRI can have only one `#`.
  const [address, ...fragments] = absolute.replace(ILLEGAL_IN_IRI, encodeURIComponent).split('#')
  return fragments.length ? `${address}#${fragments.join('%23')}` : address
}

/** The IRDI that an IRI such as `urn:irdi:0173-1%2302-AAO677%23002` spells. */
export function toIrdi(iri: string): string | undefined {
  const encoded = /^urn:irdi:(.+)$/i.exec(iri)?.[1]
  const irdi = encoded && decodePercents(encoded)
  // Any other text could not be told from a faulty id on the way back.
  return irdi && IRDI.test(irdi) ? irdi : undefined
}
