export type {
  MetaCharacteristic,
  MetaCollection,
  MetaConstraint,
  MetaEither,
  MetaEnumeration,
  MetaPlainCharacteristic,
  MetaQuantifiable,
  MetaStructuredValue,
  MetaTrait,
} from './characteristics.ts'
export type {
  MetaAbstractProperty,
  MetaAspect,
  MetaBareProperty,
  MetaDataType,
  MetaDescribed,
  MetaEntity,
  MetaEntityInstance,
  MetaEnumerationValue,
  MetaEvent,
  MetaLiteral,
  MetaOperation,
  MetaOwner,
  MetaProperties,
  MetaProperty,
  MetaQuantityKind,
  MetaScalar,
  MetaUnit,
  MetaValue,
  Texts,
} from './elements.ts'
export type { Describes, Exact, PayloadOf, PropertyOf } from './exact.ts'
export { baseOf, constraintsOf, memberOf, variantOf, type BaseOf } from './inspect.ts'
export { path, type Path, type PathStart } from './path.ts'
export { deconstruct, type PartsOf } from './structured-value.ts'
export { textIn } from './text.ts'
export type * from './validation.ts'
export { walk, type Step } from './walk.ts'
