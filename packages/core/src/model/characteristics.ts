import type {
  ComplexType,
  DataType,
  Described,
  Literal,
  ModelValue,
  Property,
  Unit,
} from './elements.ts'

/** An instance of `samm:Characteristic` itself, such as `samm-c:Text`, or a `samm-c:Code`. */
export interface PlainCharacteristic extends Described {
  readonly kind: 'Characteristic' | 'Code'
  readonly dataType: DataType
}

export interface Trait extends Described {
  readonly kind: 'Trait'
  readonly baseCharacteristic: Characteristic
  readonly constraints: readonly Constraint[]
}

export interface Quantifiable extends Described {
  readonly kind: 'Quantifiable' | 'Measurement' | 'Duration'
  readonly dataType: DataType
  /**
   * Optional on a Quantifiable. On the others it is missing only in a model that was built in spite
   * of a warning.
   */
  readonly unit?: Unit
}

export interface Enumeration extends Described {
  readonly kind: 'Enumeration' | 'State'
  readonly dataType: DataType
  readonly values: readonly ModelValue[]
  /** On a State: one of `values`. */
  readonly defaultValue?: ModelValue
}

/** Has either a `dataType` or an `elementCharacteristic`. */
export interface Collection extends Described {
  readonly kind: 'Collection' | 'List' | 'Set' | 'SortedSet' | 'TimeSeries'
  readonly dataType?: DataType
  readonly elementCharacteristic?: Characteristic
}

export interface Either extends Described {
  readonly kind: 'Either'
  readonly left: Characteristic
  readonly right: Characteristic
}

export interface SingleEntity extends Described {
  readonly kind: 'SingleEntity'
  readonly dataType: ComplexType
}

export interface StructuredValue extends Described {
  readonly kind: 'StructuredValue'
  readonly dataType: DataType
  /** A regular expression with a group for each Property among the `elements`. */
  readonly deconstructionRule: string
  readonly elements: readonly (string | Property)[]
}

export type Characteristic =
  | PlainCharacteristic
  | Trait
  | Quantifiable
  | Enumeration
  | Collection
  | Either
  | SingleEntity
  | StructuredValue

/** An instance of `samm:Constraint` itself. It restricts nothing, and only old models have it. */
export interface PlainConstraint extends Described {
  readonly kind: 'Constraint'
}

export interface RangeConstraint extends Described {
  readonly kind: 'RangeConstraint'
  readonly minValue?: Literal
  readonly maxValue?: Literal
  readonly lowerBoundDefinition: 'AT_LEAST' | 'GREATER_THAN'
  readonly upperBoundDefinition: 'AT_MOST' | 'LESS_THAN'
}

export interface LengthConstraint extends Described {
  readonly kind: 'LengthConstraint'
  readonly minValue?: number
  readonly maxValue?: number
}

export interface RegularExpressionConstraint extends Described {
  readonly kind: 'RegularExpressionConstraint'
  readonly value: string
}

export type Encoding = 'US-ASCII' | 'ISO-8859-1' | 'UTF-8' | 'UTF-16' | 'UTF-16BE' | 'UTF-16LE'

export interface EncodingConstraint extends Described {
  readonly kind: 'EncodingConstraint'
  readonly value: Encoding
}

export interface LanguageConstraint extends Described {
  readonly kind: 'LanguageConstraint'
  readonly languageCode: string
}

export interface LocaleConstraint extends Described {
  readonly kind: 'LocaleConstraint'
  readonly localeCode: string
}

export interface FixedPointConstraint extends Described {
  readonly kind: 'FixedPointConstraint'
  /** The digits after the point. */
  readonly scale: number
  /** The digits before the point. */
  readonly integer: number
}

export type Constraint =
  | PlainConstraint
  | RangeConstraint
  | LengthConstraint
  | RegularExpressionConstraint
  | EncodingConstraint
  | LanguageConstraint
  | LocaleConstraint
  | FixedPointConstraint
