export { importAas, listSubmodels } from '@samm/node/aas.ts'
export { diffModels } from '@samm/node/diff-models.ts'
export { importSchema } from '@samm/node/import-schema.ts'
export { loadAspect, loadGraph, loadModel, validate } from '@samm/node/load.ts'
export {
  formatFile,
  migrateFile,
  type RewriteOptions,
  type RewrittenFile,
} from '@samm/node/rewrite-file.ts'
export { fromFile, fromFolder, fromPackage, fromZip } from '@samm/node/strategies.ts'
