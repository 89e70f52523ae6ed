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

/** A value as `JSON.parse` gives it. */
export type Json =
  null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** The JSON of an Aspect, worked out once for all emitters. */
export interface Payload {
  readonly aspect: Aspect
  /** The object that holds the Aspect's own Properties. */
  readonly root: ObjectShape
  readonly operations: readonly OperationPayload[]
  readonly events: readonly EventPayload[]
  /** Each Entity that the above reach, with its parents and variants, in the order of first use. */
  readonly entities: readonly EntityObject[]
}

/** The JSON of an Operation: an object of its inputs, and the value of its output. */
export interface OperationPayload {
  readonly operation: Operation
  readonly input: ObjectShape
  readonly output?: Field
}

/** The JSON of an Event: an object of its parameters. */
export interface EventPayload {
  readonly event: Event
  readonly parameters: ObjectShape
}

/** A JSON object with known keys. Each owner has one, and every recursion goes through one. */
export interface ObjectShape {
  readonly owner: Aspect | ComplexType | Operation | Event
  /** Every key, inherited ones first. Keys are unique, and can be any string, even `__proto__`. */
  readonly fields: readonly Field[]
  /** The fields that the owner declares itself. */
  readonly ownFields: readonly Field[]
  /** The Properties marked `notInPayload`, also inherited ones. Only instances give them values. */
  readonly hiddenFields: readonly Field[]
}

/** The object of an Entity. */
export interface EntityObject extends ObjectShape {
  readonly owner: ComplexType
  /** The object of the Entity that this one extends. */
  readonly parent?: EntityObject
}

/** One key of an object, with the Property behind it. */
export interface Field {
  /** The `payloadName`, or else the Property's name. */
  readonly key: string
  readonly property: Property
  readonly use: PropertyUse
  readonly optional: boolean
  readonly shape: Shape
  /**
   * The field leads back to an Entity around it. Without these fields the shapes form no cycle.
   * An emitter that unfolds a tree stops here, or goes on with only what is required.
   */
  readonly recursive: boolean
}

interface ShapeBase {
  /**
   * The outermost Characteristic, which may be a Trait. The members of a collection with only a
   * `dataType` have none.
   */
  readonly characteristic?: Characteristic
  /** The same without its Traits. It has the unit, or the rule of a StructuredValue. */
  readonly base?: Exclude<Characteristic, Trait>
  /**
   * The Constraints that apply at this level, innermost first. Members get those of their
   * collection, except a length.
   */
  readonly constraints: readonly Constraint[]
}

/** One end of a RangeConstraint. */
export interface Bound {
  /** The bound as the model has it, with all of its digits. */
  readonly literal: Literal
  /** A number for a numeric type. A date, time or duration stays a string. */
  readonly value: number | string
  readonly exclusive: boolean
}

export interface Pattern {
  /** JavaScript, also where the model has XPath's or Java's dialect. Not anchored. */
  readonly source: string
  readonly flags: 'u'
  /** The model's own text, where `source` is a translation. */
  readonly written?: string
}

/** The Constraints of a value that suit its type, merged to the tightest. */
export interface Facets {
  /** `min` and `max` come from RangeConstraints. They do not hold the data type's own limits. */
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

/** A string, a number or a boolean. */
export interface ScalarShape extends ShapeBase {
  readonly kind: 'scalar'
  /** The local name of the data type, such as `dateTime`. */
  readonly type: Exclude<ScalarName, 'langString'>
  /** The JSON type of a value. */
  readonly json: 'string' | 'number' | 'boolean'
  readonly facets: Facets
}

/** An `rdf:langString`: an object of texts by language. The facets apply to each text. */
export interface TextShape extends ShapeBase {
  readonly kind: 'text'
  readonly facets: Facets
}

/** A collection. */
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

/** A value of an Entity. */
export interface EntityShape extends ShapeBase {
  readonly kind: 'entity'
  readonly object: EntityObject
  /** For an abstract Entity, the concrete ones that extend it, of which a value is one. */
  readonly variants: readonly EntityObject[]
}

/** An Enumeration or a State. */
export interface EnumShape extends ShapeBase {
  readonly kind: 'enum'
  readonly base: Enumeration
  /** What every member is. */
  readonly of: ScalarShape | TextShape | EntityShape
  /** Never empty. It lacks values that a Constraint forbids. */
  readonly members: readonly EnumMember[]
  /** A State's default. */
  readonly defaultMember?: EnumMember
}

export interface EnumMember {
  readonly value: ModelValue
  /**
   * The value in a payload: without the Properties marked `notInPayload`, and with its numbers as
   * JavaScript reads them. So two members can have equal JSON.
   */
  readonly json: Json
}

/**
 * The JSON of one value. One Characteristic gives one shape object, unless a Trait around a
 * collection constrains it as a member.
 */
export type Shape = ScalarShape | TextShape | ArrayShape | EitherShape | EntityShape | EnumShape
