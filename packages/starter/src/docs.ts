export { emitDiagram } from '@samm/core/emit/diagram/index.ts'
export type {
  DiagramFormat,
  DiagramLevel,
  DiagramOptions,
} from '@samm/core/emit/diagram/options.ts'
export {
  docsIndexEntry,
  emitDocs,
  emitDocsIndex,
  type DocsIndexEntry,
} from '@samm/core/emit/docs/index.ts'
export type { DocsContext, DocsOptions } from '@samm/core/emit/docs/options.ts'
