import type { Quad } from '@rdfjs/types'
import { documentsOfAspects } from '../model/documents.ts'
import type { Aspect } from '../model/elements.ts'
import { quadsOf } from '../resolve/quads.ts'
import { toQuads } from './quads.ts'

/**
 * The triples of the file that defines an Aspect, migrated, without those of other files. For an
 * Aspect that was made in code, they describe it and what it uses of its own namespace.
 */
export function fileQuadsOf(aspect: Aspect): Quad[] {
  const document = documentsOfAspects.get(aspect)
  return document ? quadsOf(document.nodes) : toQuads(aspect, { define: 'namespace' })
}
