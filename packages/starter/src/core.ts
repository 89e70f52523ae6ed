// `unplugin-samm/core`: all of the main entry that needs neither a disk nor Node.
export * from './aas.ts'
export * from './apis.ts'
export * from './docs.ts'
export * from './json-ld.ts'
export * from './loading.ts'
export * from './payloads.ts'
export * from './tables.ts'
export * from './types.ts'
export * from './writing.ts'

export { importAas, listSubmodels } from '@samm/aas/import/index.ts'
export { loadAspect, loadGraph, loadModel, validate } from '@samm/core/load/load.ts'
export { fromZip } from '@samm/core/resolve/strategies.ts'
