import type { MetaCharacteristic } from './characteristics.ts'

/** A text in each of the languages that the module was built for. */
export type Texts<Language extends string = string> = { readonly [Tag in Language]: string }

/** What every element has. */
export interface MetaDescribed<Language extends string = string> {
  /** An anonymous element has none. */
  readonly urn?: string
  /** The local name. An anonymous element is named after its place. */
  readonly name: string
  /**
   * Where the model has no name in a language, it holds the nearest one that the model has, or else
   * `name`.
   */
  readonly preferredName: Texts<Language>
  /** With the same fallback. Empty where the model has no description at all. */
  readonly description: Partial<Texts<Language>>
  readonly see: readonly string[]
}

/**
 * A Property outside a payload object: an Operation's output, a part of a StructuredValue, or one
 * marked `notInPayload`.
 */
export interface MetaBareProperty extends MetaDescribed {
  readonly kind: 'Property'
  readonly optional: boolean
  readonly characteristic: MetaCharacteristic
  /** As it would stand in a payload. */
  readonly exampleValue?: unknown
  readonly extends?: MetaAbstractProperty
}

export interface MetaProperty extends MetaBareProperty {
  /** The key in the JSON: the model's `payloadName`, or else `name`. */
  readonly payloadName: string
  /**
   * Reads the value from the payload of the Aspect, Entity, Operation or Event that lists this
   * Property.
   */
  get(payload: object): unknown
}

export interface MetaAbstractProperty extends MetaDescribed {
  readonly kind: 'AbstractProperty'
}

/** By their key in the JSON. */
export type MetaProperties = { readonly [payloadName: string]: MetaProperty }

export interface MetaAspect extends MetaDescribed {
  readonly kind: 'Aspect'
  readonly urn: string
  readonly namespace: string
  readonly version: string
  readonly properties: MetaProperties
  readonly operations: { readonly [name: string]: MetaOperation }
  readonly events: { readonly [name: string]: MetaEvent }
}

export interface MetaEntity extends MetaDescribed {
  readonly kind: 'Entity' | 'AbstractEntity'
  readonly namespace?: string
  readonly version?: string
  readonly extends?: MetaEntity
  /** On an abstract Entity: the concrete ones that extend it. */
  readonly variants?: readonly MetaEntity[]
  /** Inherited ones too. */
  readonly properties: MetaProperties
  /** The Properties that only instances have values for. */
  readonly notInPayload?: { readonly [name: string]: MetaBareProperty }
  readonly abstractProperties?: { readonly [name: string]: MetaAbstractProperty }
}

export interface MetaOperation extends MetaDescribed {
  readonly kind: 'Operation'
  readonly input: MetaProperties
  readonly output?: MetaBareProperty
}

export interface MetaEvent extends MetaDescribed {
  readonly kind: 'Event'
  readonly parameters: MetaProperties
}

/** Whatever describes a JSON object. For an Operation, that is its input. */
export type MetaOwner = MetaAspect | MetaEntity | MetaOperation | MetaEvent

type JsonType = 'string' | 'number' | 'boolean' | 'object'

export interface MetaScalar<Name extends string = string, Json extends JsonType = JsonType> {
  readonly kind: 'Scalar'
  readonly urn: string
  /** `float` for `xsd:float`. */
  readonly name: Name
  /** The JSON type of a value. An `rdf:langString` is an object of texts by language. */
  readonly json: Json
}

export type MetaDataType = MetaScalar | MetaEntity

export interface MetaUnit extends MetaDescribed {
  readonly kind: 'Unit'
  readonly symbol?: string
  /** The code in UN/CEFACT Recommendation 20. */
  readonly commonCode?: string
  readonly referenceUnit?: MetaUnit
  readonly conversionFactor?: string
  readonly numericConversionFactor?: number
  readonly quantityKinds: readonly MetaQuantityKind[]
}

/**
 * Those of the catalogue are kept short, since a metre has dozens. A model's own also has what
 * every element has.
 */
export interface MetaQuantityKind<Name extends string = string, Language extends string = string> {
  readonly name: Name
  readonly preferredName: Texts<Language>
}

export interface MetaLiteral<Value = unknown> {
  readonly kind: 'Literal'
  readonly value: Value
}

/** A literal with a name and a description. */
export interface MetaValue extends MetaDescribed {
  readonly kind: 'Value'
  readonly value: unknown
}

export interface MetaEntityInstance extends MetaDescribed {
  readonly kind: 'EntityInstance'
  readonly entity: MetaEntity
  readonly value: unknown
  /**
   * The value of each Property, of those marked `notInPayload` too. An instance inside it is a
   * `MetaEntityInstance`.
   */
  readonly assertions: { readonly [key: string]: unknown }
}

/** One of an Enumeration's values. Its `value` is what stands in a payload. */
export type MetaEnumerationValue = MetaLiteral | MetaValue | MetaEntityInstance
