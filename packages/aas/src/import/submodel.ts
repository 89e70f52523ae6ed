import type { TextByLanguage } from '@samm/core/model/elements.ts'
import type { ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import type { ExtensionName, QualifierName } from '../annotations.ts'

// A submodel as the conversion sees it: the same for every format and version, with the faults of
// the file corrected.

export const ELEMENT_KINDS = [
  'Property',
  'MultiLanguageProperty',
  'Range',
  'File',
  'Blob',
  'ReferenceElement',
  'RelationshipElement',
  'AnnotatedRelationshipElement',
  'SubmodelElementCollection',
  'SubmodelElementList',
  'Entity',
  'Operation',
  'BasicEventElement',
  'Capability',
] as const

export type ElementKind = (typeof ELEMENT_KINDS)[number]

export interface Texts {
  readonly preferredName: TextByLanguage
  readonly description: TextByLanguage
}

export interface Concept extends Texts {
  readonly unit?: string
  readonly unitIds: readonly string[]
  readonly values: readonly { readonly value: string; readonly ids: readonly string[] }[]
}

export interface Referable extends Texts {
  /** The path of idShorts, with the index for a member of a list. */
  readonly at: string
  /** Unique among its siblings. Only a member of a list can have an empty one. */
  readonly idShort: string
  /** The semantic id first, then the supplemental ones. */
  readonly semanticIds: readonly string[]
}

export interface ElementValue {
  readonly text: string
  readonly language?: string
}

export interface Element extends Referable {
  readonly kind: ElementKind
  /** The key in the payload. */
  readonly key: string
  /** The ValueOnly form leaves out an element without a value. */
  readonly hasValue: boolean
  /** It only stands for the members of an empty list. */
  readonly isPlaceholder?: boolean
  readonly concept?: Concept
  readonly qualifiers: { readonly [Name in QualifierName]?: readonly string[] }
  readonly extensions: { readonly [Name in ExtensionName]?: string }
  /** Of a Property or a Range. */
  readonly valueType: ScalarName
  /** A Property's value, a MultiLanguageProperty's texts, or the keys of a reference. */
  readonly values: readonly ElementValue[]
  /**
   * The members, statements, annotations or inputs. A Range has `min` and `max`, and a list has at
   * least one member.
   */
  readonly children: readonly Element[]
  readonly outputs: readonly Element[]
  readonly ordered: boolean
  /** The keys of what an event observes. */
  readonly observed: readonly string[]
}

/**
 * What the Aspect must be true to.
 * - `data`: an instance with values. Its ValueOnly form must be a payload.
 * - `template`: the ValueOnly forms of its instances should be payloads.
 * - `export`: a template that we made from an Aspect, whose payload must come back.
 */
export type Origin = 'data' | 'template' | 'export'

export interface Submodel extends Referable {
  readonly origin: Origin
  readonly id: string
  readonly children: readonly Element[]
  /** The texts of the concept description with this id. */
  textsOf(id: string, at: string): Texts | undefined
}
