import type {
  Characteristic,
  Constraint,
  Encoding,
  Enumeration,
  Trait,
} from '../model/characteristics.ts'
import type {
  Aspect,
  ComplexType,
  Event,
  Literal,
  ModelValue,
  Operation,
  Property,
  PropertyUse,
} from '../model/elements.ts'
import type { ScalarName } from '../vocabulary/datatypes.ts'

export type Json =
  null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** The JSON of an Aspect, worked out once for all emitters. */
export interface Payload {
  readonly aspect: Aspect
  readonly root: ObjectShape
  readonly operations: readonly OperationPayload[]
  readonly events: readonly EventPayload[]
  /** The shape of each Entity that the above reach, their parents and variants too, in the order in which they are met. */
  readonly entities: readonly EntityObject[]
}

export interface OperationPayload {
  readonly operation: Operation
  readonly input: ObjectShape
  readonly output?: Field
}

export interface EventPayload {
  readonly event: Event
  readonly parameters: ObjectShape
}

/** A JSON object with known keys. There is one for each owner, and every recursion goes through one. */
export interface ObjectShape {
  readonly owner: Aspect | ComplexType | Operation | Event
  /** Every key of the payload, inherited ones first. Keys are unique, and can be any string: `__proto__` too. */
  readonly fields: readonly Field[]
  /** The fields that the owner declares itself. */
  readonly ownFields: readonly Field[]
  /** The Properties marked `notInPayload`, inherited ones too. Only instances have values for them. */
  readonly hiddenFields: readonly Field[]
}

export interface EntityObject extends ObjectShape {
  readonly owner: ComplexType
  readonly parent?: EntityObject
}

export interface Field {
  /** The `payloadName`, or else the Property's name. */
  readonly key: string
  readonly property: Property
  readonly use: PropertyUse
  readonly optional: boolean
  readonly shape: Shape
  /**
   * The field leads back to an Entity around it. Without these fields the shapes form no cycle, and their expansion is
   * within the limits. An emitter that unfolds a tree stops here, or goes on with only what is required.
   */
  readonly recursive: boolean
}

interface ShapeBase {
  /** The outermost Characteristic, a Trait too. The members of a collection with only a `dataType` have none. */
  readonly characteristic?: Characteristic
  /** The same without its Traits. It has the unit, or the rule of a StructuredValue. */
  readonly base?: Exclude<Characteristic, Trait>
  /** The Constraints that apply at this level, innermost first. Members get those of their collection, except a length. */
  readonly constraints: readonly Constraint[]
}

export interface Bound {
  readonly literal: Literal
  /** A number for a numeric type. A date, time or duration stays a string. */
  readonly value: number | string
  readonly exclusive: boolean
}

export interface Pattern {
  readonly source: string
  /** `u` wherever the pattern is legal with that flag. It is not anchored, as in JSON Schema. */
  readonly flags: 'u' | ''
}

/** The Constraints of a value, merged to the tightest. Those that cannot apply to its type are left out. */
export interface Facets {
  /** The limits of the data type itself are in `SCALARS`, not here. */
  readonly min?: Bound
  readonly max?: Bound
  /** In code points. */
  readonly minLength?: number
  readonly maxLength?: number
  /** All of them must match. */
  readonly patterns: readonly Pattern[]
  readonly fixedPoint?: { readonly integer: number; readonly scale: number }
  readonly encoding?: Encoding
  readonly language?: string
  readonly locale?: string
}

export interface ScalarShape extends ShapeBase {
  readonly kind: 'scalar'
  readonly type: Exclude<ScalarName, 'langString'>
  readonly json: 'string' | 'number' | 'boolean'
  readonly facets: Facets
}

/** An `rdf:langString`: an object of texts by language. The facets apply to each text. */
export interface TextShape extends ShapeBase {
  readonly kind: 'text'
  readonly facets: Facets
}

export interface ArrayShape extends ShapeBase {
  readonly kind: 'array'
  readonly items: Shape
  readonly unique: boolean
  readonly ordered: boolean
  readonly minItems?: number
  readonly maxItems?: number
}

/** An object with exactly one of the keys `left` and `right`. */
export interface EitherShape extends ShapeBase {
  readonly kind: 'either'
  readonly left: Shape
  readonly right: Shape
}

export interface EntityShape extends ShapeBase {
  readonly kind: 'entity'
  readonly object: EntityObject
  /** For an abstract Entity, the concrete ones that extend it: a value is one of them. Otherwise empty. */
  readonly variants: readonly EntityObject[]
}

export interface EnumShape extends ShapeBase {
  readonly kind: 'enum'
  readonly base: Enumeration
  /** What every member is. */
  readonly of: ScalarShape | TextShape | EntityShape
  /** Never empty. Values that a Constraint rules out are left out. Two instances can have equal JSON. */
  readonly members: readonly EnumMember[]
  /** A State's default. */
  readonly defaultMember?: EnumMember
}

export interface EnumMember {
  readonly value: ModelValue
  /** The value in a payload: without the Properties marked `notInPayload`. */
  readonly json: Json
}

/** One Characteristic gives one shape object, unless a Trait around a collection constrains it as a member. */
export type Shape = ScalarShape | TextShape | ArrayShape | EitherShape | EntityShape | EnumShape
