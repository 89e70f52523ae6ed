export { emitSample } from '@samm/core/emit/sample/index.ts'
export type { SampleOptions } from '@samm/core/emit/sample/options.ts'
export { sampleOf } from '@samm/core/emit/sample/sample.ts'
export type { JsonSchema } from '@samm/core/emit/schema/dialect.ts'
export { emitSchema } from '@samm/core/emit/schema/index.ts'
export type { SchemaOptions } from '@samm/core/emit/schema/options.ts'
export { schemaOf, type SchemaOfOptions } from '@samm/core/emit/schema/schema.ts'
export {
  emitValidator,
  validatorOf,
  type AspectValidator,
} from '@samm/core/emit/validator/index.ts'
export type { IssueKind, PayloadIssue, PayloadResult, Validator } from '@samm/runtime/validation.ts'
