export { emitSample, sampleOf } from '@samm/core/emit/sample/index.ts'
export type { SampleOptions } from '@samm/core/emit/sample/options.ts'
export type { JsonSchema } from '@samm/core/emit/schema/dialect.ts'
export { emitSchema, schemaOf } from '@samm/core/emit/schema/index.ts'
export type { SchemaOptions } from '@samm/core/emit/schema/options.ts'
export type { SchemaOfOptions } from '@samm/core/emit/schema/schema.ts'
export {
  emitValidator,
  validatorOf,
  type AspectValidator,
} from '@samm/core/emit/validator/index.ts'
export type {
  IssueKind,
  LenientResult,
  LenientValidator,
  PayloadIssue,
  PayloadResult,
  Validator,
} from '@samm/runtime/validation.ts'

export type { ValidatorOptions } from '@samm/core/emit/validator/options.ts'

export { payloadOf } from '@samm/core/payload/payload.ts'
export type {
  ArrayShape,
  Bound,
  EitherShape,
  EntityObject,
  EntityShape,
  EnumMember,
  EnumShape,
  EventPayload,
  Facets,
  Field,
  ObjectShape,
  OperationPayload,
  Pattern,
  Payload,
  ScalarShape,
  Shape,
  TextShape,
} from '@samm/core/payload/shape.ts'

export type { Check as OptionCheck } from '@samm/core/diagnostics/option-checks.ts'
export {
  defineEmitter,
  type Emitter,
  type EmitterContext,
  type EmitterDiagnostic,
  type EmitterIndex,
  type EmitterInput,
  type EmitterModule,
  type EmitterResult,
} from '@samm/core/emit/definition.ts'
export { stemOf } from '@samm/core/emit/emitter.ts'
