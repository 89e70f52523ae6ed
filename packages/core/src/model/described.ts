import { locationOf, namedAround, objectOf, objectsOf, type Node } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { samm } from '../vocabulary/terms.ts'
import type { Described, TextByLanguage } from './elements.ts'

/** What every element has: its name, its texts and its place. */
export function readDescribed(node: Node, kind: Kind, linker: Linker): Described {
  // An anonymous Property that extends an abstract one takes over its name and texts.
  const extended = node.iri === undefined ? linker.follow(node, samm.extends) : undefined
  const readOwnOrInherited = (predicate: string): TextByLanguage => {
    const own = readTexts(node, predicate)
    return extended ? { ...readTexts(extended, predicate), ...own } : own
  }
  return {
    urn: node.iri,
    name: nameOf(extended ?? node, kind),
    preferredName: readOwnOrInherited(samm.preferredName),
    description: readOwnOrInherited(samm.description),
    see: objectsOf(node, samm.see).flatMap((term) => (term.kind === 'iri' ? [term.iri] : [])),
    place: node.document.path ? locationOf(node) : undefined,
  }
}

/** The first text in each language. */
function readTexts(node: Node, predicate: string): TextByLanguage {
  const texts: Record<string, string> = {}
  for (const term of objectsOf(node, predicate)) {
    if (term.kind !== 'literal' || !term.language || !term.value) continue
    if (!Object.hasOwn(texts, term.language)) texts[term.language] = term.value
  }
  return texts
}

function nameOf(node: Node, kind: Kind): string {
  if (node.iri === undefined) return nameAfterOwner(node, kind)
  if (kind !== 'Namespace') return localNameOf(node.iri)
  const [, , mainPart = node.iri] = node.iri.split(':')
  return mainPart
}

/** Such as `SpeedCharacteristic`, for the anonymous Characteristic of `:speed`. */
function nameAfterOwner(node: Node, kind: Kind): string {
  const owner = localNameOf(findOwnerIri(node) ?? '')
  const prefix = owner.charAt(0).toUpperCase() + owner.slice(1)
  if (node.parent?.predicate === samm.characteristic) return `${prefix}Characteristic`
  return prefix + (kind === 'EntityInstance' ? 'Instance' : kind)
}

function findOwnerIri(node: Node): string | undefined {
  const parent = node.parent?.node
  // Where a Characteristic is given to an abstract Property, it is named after that Property.
  if (parent && parent.iri === undefined) {
    const extended = objectOf(parent, samm.extends)
    if (extended?.kind === 'iri') return extended.iri
  }
  return namedAround(node)?.iri
}
