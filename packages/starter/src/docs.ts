import { builtInEmitters, endingsOf } from '@samm/compiler/emitters/built-in.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { emitDocs as emitPages } from '@samm/core/emit/docs/index.ts'

export { emitDiagram } from '@samm/core/emit/diagram/index.ts'
export type {
  DiagramFormat,
  DiagramLevel,
  DiagramOptions,
} from '@samm/core/emit/diagram/options.ts'
export { docsIndexEntry, emitDocsIndex, type DocsIndexEntry } from '@samm/core/emit/docs/index.ts'
export type { DocsContext, DocsOptions } from '@samm/core/emit/docs/options.ts'

/** The Aspect's page in each language. Each is one file that needs no other. */
export const emitDocs: typeof emitPages = (aspect, options) => {
  if (!isRecord(options)) return emitPages(aspect, options)
  // `core` does not know all built-in emitters, so it cannot label the links to their files.
  return emitPages(aspect, { endings: endingsOf(builtInEmitters), ...options })
}
