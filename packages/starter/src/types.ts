export { emitTypes } from '@samm/core/emit/types/index.ts'
export type { TypesFormat, TypesOptions } from '@samm/core/emit/types/options.ts'
