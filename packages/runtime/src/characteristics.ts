import type {
  MetaBareProperty,
  MetaDataType,
  MetaDescribed,
  MetaEnumerationValue,
  MetaUnit,
} from './elements.ts'

export interface MetaPlainCharacteristic extends MetaDescribed {
  readonly kind: 'Characteristic' | 'Code' | 'SingleEntity'
  readonly dataType: MetaDataType
}

/**
 * Repeats the data type and the unit of its base, so that they are found in one place with or
 * without a Trait.
 */
export interface MetaTrait extends MetaDescribed {
  readonly kind: 'Trait'
  readonly dataType?: MetaDataType
  readonly unit?: MetaUnit
  readonly baseCharacteristic: MetaCharacteristic
  readonly constraints: readonly MetaConstraint[]
}

export interface MetaQuantifiable extends MetaDescribed {
  readonly kind: 'Quantifiable' | 'Measurement' | 'Duration'
  readonly dataType: MetaDataType
  readonly unit?: MetaUnit
}

export interface MetaEnumeration extends MetaDescribed {
  readonly kind: 'Enumeration' | 'State'
  readonly dataType: MetaDataType
  readonly values: readonly MetaEnumerationValue[]
  /** A State's default, as it stands in a payload. */
  readonly defaultValue?: unknown
}

export interface MetaCollection extends MetaDescribed {
  readonly kind: 'Collection' | 'List' | 'Set' | 'SortedSet' | 'TimeSeries'
  /** That of the members. Missing only where they are Eithers. */
  readonly dataType?: MetaDataType
  readonly elementCharacteristic?: MetaCharacteristic
  readonly ordered: boolean
  readonly allowDuplicates: boolean
}

export interface MetaEither extends MetaDescribed {
  readonly kind: 'Either'
  readonly left: MetaCharacteristic
  readonly right: MetaCharacteristic
}

export interface MetaStructuredValue extends MetaDescribed {
  readonly kind: 'StructuredValue'
  readonly dataType: MetaDataType
  /** A regular expression with a group for each Property among the `elements`. */
  readonly deconstructionRule: string
  /** A Property is `optional` where the rule can match without its group. */
  readonly elements: readonly (string | MetaBareProperty)[]
}

export type MetaCharacteristic =
  | MetaPlainCharacteristic
  | MetaTrait
  | MetaQuantifiable
  | MetaEnumeration
  | MetaCollection
  | MetaEither
  | MetaStructuredValue

export type MetaConstraint = MetaDescribed &
  (
    | { readonly kind: 'Constraint' }
    | {
        readonly kind: 'RangeConstraint'
        readonly minValue?: number | string
        readonly maxValue?: number | string
        readonly lowerBoundDefinition: 'AT_LEAST' | 'GREATER_THAN'
        readonly upperBoundDefinition: 'AT_MOST' | 'LESS_THAN'
      }
    | { readonly kind: 'LengthConstraint'; readonly minValue?: number; readonly maxValue?: number }
    | {
        readonly kind: 'RegularExpressionConstraint' | 'EncodingConstraint'
        readonly value: string
      }
    | { readonly kind: 'LanguageConstraint'; readonly languageCode: string }
    | { readonly kind: 'LocaleConstraint'; readonly localeCode: string }
    | { readonly kind: 'FixedPointConstraint'; readonly integer: number; readonly scale: number }
  )
