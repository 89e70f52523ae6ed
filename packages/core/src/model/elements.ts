import type { Location } from '../diagnostics/diagnostic.ts'
import type { ScalarName } from '../vocabulary/datatypes.ts'
import type { Characteristic, Constraint } from './characteristics.ts'

/** Texts by language tag, such as `{ en: 'speed', 'de-AT': 'Tempo' }`. */
export type TextByLanguage = Readonly<Record<string, string>>

/**
 * What every element has. Elements are plain objects that refer to each other, in cycles too.
 * Within one model each element is one object. Compare them by identity: two files may each define
 * their own element under one URN.
 */
export interface Described {
  /** Always `urn:samm:`. An anonymous element has none. */
  readonly urn?: string
  /**
   * The local name. An anonymous element is named after its place, such as `SpeedCharacteristic`,
   * which need not be unique.
   */
  readonly name: string
  readonly preferredName: TextByLanguage
  readonly description: TextByLanguage
  readonly see: readonly string[]
  /**
   * Where it is defined. Built-in elements, and those made in code, have no place. It must not
   * reach an artifact.
   */
  readonly place?: Location
}

export interface Aspect extends Described {
  readonly kind: 'Aspect'
  readonly urn: string
  readonly properties: readonly PropertyUse[]
  readonly operations: readonly Operation[]
  readonly events: readonly Event[]
}

/**
 * A Property in a list. These attributes belong to the use: another Entity may use the same
 * Property under another key.
 */
export interface PropertyUse {
  /** Abstract only in an Entity that is meant to be extended. */
  readonly property: Property | AbstractProperty
  readonly optional: boolean
  readonly notInPayload: boolean
  readonly payloadName?: string
}

export interface Property extends Described {
  readonly kind: 'Property'
  readonly characteristic: Characteristic
  /**
   * Left out where the model's example is no value of the data type. It may still break a
   * Constraint.
   */
  readonly exampleValue?: ModelValue
  /**
   * Set on the anonymous Property that gives an abstract one its Characteristic. It has the
   * abstract one's name.
   */
  readonly extends?: AbstractProperty
}

export interface AbstractProperty extends Described {
  readonly kind: 'AbstractProperty'
}

interface EntityBase extends Described {
  /** Its own Properties, without the inherited ones. */
  readonly properties: readonly PropertyUse[]
  readonly extends?: ComplexType
  /** The Entities that extend this one directly, among the files of the model. */
  readonly extendedBy: readonly ComplexType[]
}

export interface Entity extends EntityBase {
  readonly kind: 'Entity'
}

export interface AbstractEntity extends EntityBase {
  readonly kind: 'AbstractEntity'
}

export type ComplexType = Entity | AbstractEntity

export interface Scalar {
  readonly kind: 'Scalar'
  readonly name: ScalarName
  readonly urn: string
}

export type DataType = Scalar | ComplexType

export interface Operation extends Described {
  readonly kind: 'Operation'
  readonly input: readonly PropertyUse[]
  readonly output?: PropertyUse
}

export interface Event extends Described {
  readonly kind: 'Event'
  readonly parameters: readonly PropertyUse[]
}

export interface Unit extends Described {
  readonly kind: 'Unit'
  readonly symbol?: string
  /** The code in UN/CEFACT Recommendation 20. */
  readonly commonCode?: string
  readonly referenceUnit?: Unit
  readonly conversionFactor?: string
  readonly numericConversionFactor?: number
  readonly quantityKinds: readonly QuantityKind[]
}

export interface QuantityKind extends Described {
  readonly kind: 'QuantityKind'
}

/** Describes a namespace. Its URN ends in `#`, and its name is the namespace's main part. */
export interface Namespace extends Described {
  readonly kind: 'Namespace'
}

export interface Literal {
  readonly kind: 'Literal'
  /** The value as it is spelt, which keeps the digits that a JavaScript number would lose. */
  readonly lexical: string
  readonly dataType: ScalarName
  readonly language?: string
}

/** A `samm:Value`: a literal with a name and a description. */
export interface Value extends Described {
  readonly kind: 'Value'
  readonly value: Literal
}

export interface EntityInstance extends Described {
  readonly kind: 'EntityInstance'
  readonly entity: ComplexType
  /** In the order of the Entity's Properties, those that are not in the payload too. */
  readonly assertions: readonly Assertion[]
}

export interface Assertion {
  readonly property: Property
  readonly value: ModelValue
}

/** An instance's value for a collection, or its texts in several languages. */
export interface ValueList {
  readonly kind: 'ValueList'
  readonly values: readonly ModelValue[]
}

export type ModelValue = Literal | Value | EntityInstance | ValueList

export type ModelElement =
  | Aspect
  | Property
  | AbstractProperty
  | Entity
  | AbstractEntity
  | Operation
  | Event
  | Characteristic
  | Constraint
  | Unit
  | QuantityKind
  | Namespace
  | Value
  | EntityInstance

/** What one file, text or URN defines. Whatever these elements refer to is reached through them. */
export interface AspectModel {
  /** The named elements, in the order of the source. */
  readonly elements: readonly ModelElement[]
  readonly aspects: readonly Aspect[]
}
