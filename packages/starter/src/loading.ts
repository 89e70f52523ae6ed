export type {
  Diagnostic,
  DiagnosticCode,
  DiagnosticOf,
  Location as Place,
  RuleName,
} from '@samm/core/diagnostics/diagnostic.ts'
export { formatDetailed, formatShort, toSarif } from '@samm/core/diagnostics/checked-formats.ts'
export type { FormatOptions as DiagnosticFormatOptions } from '@samm/core/diagnostics/format.ts'
export {
  failure,
  SammError,
  success,
  type Failure,
  type Result,
  type Success,
} from '@samm/core/diagnostics/result.ts'
export type { Severity } from '@samm/core/diagnostics/rule.ts'
export type { SarifOptions } from '@samm/core/diagnostics/sarif.ts'

export { configureHost } from '@samm/core/load/configure-host.ts'
export type { Host } from '@samm/host/types.ts'

export { formatUrn, parseUrn } from '@samm/core/urn/parse.ts'
export { isUrn, type ModelUrn } from '@samm/core/urn/urn.ts'

export type { ValidationReport } from '@samm/core/load/library.ts'
export type { LoadOptions, ModelInput } from '@samm/core/load/input.ts'
export { loadMetaModel, type MetaModel } from '@samm/core/load/meta-model.ts'
export { chain, fromMemory } from '@samm/core/resolve/strategies.ts'
export type {
  Listing,
  ModelSource,
  ResolutionStrategy,
  Resolver,
} from '@samm/core/resolve/strategy.ts'

export {
  allQuantityKinds,
  allUnits,
  builtInCharacteristic,
  builtInEntity,
  quantityKindNamed,
  scalar,
  unitNamed,
} from '@samm/core/model/built-ins.ts'
export type * from '@samm/core/model/characteristics.ts'
export type * from '@samm/core/model/elements.ts'
export {
  isAspect,
  isCharacteristic,
  isCollection,
  isComplexType,
  isConstraint,
  isEither,
  isElement,
  isEntityInstance,
  isEnumeration,
  isEvent,
  isKind,
  isOperation,
  isProperty,
  isQuantifiable,
  isScalar,
  isTrait,
  isUnit,
  type ModelNode,
} from '@samm/core/model/guards.ts'
export { textIn } from '@samm/core/model/text.ts'
export { visit, visitAll, type Visitor } from '@samm/core/model/visit.ts'
export type { ScalarName } from '@samm/core/vocabulary/datatypes.ts'

export type { CommonOptions, EmitResult, OutputFile } from '@samm/core/emit/emitter.ts'
export type { Json } from '@samm/core/payload/shape.ts'
