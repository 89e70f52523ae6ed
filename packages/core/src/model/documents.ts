import type { Document } from '../migrate/graph.ts'
import type { Aspect } from './elements.ts'

/** The file of each loaded Aspect. One that was made or copied in code has none. */
export const documentsOfAspects = new WeakMap<Aspect, Document>()
