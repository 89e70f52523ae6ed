// The part of the AAS meta model that we write, in its JSON form. Objects are built with their keys
// in the order given here, which is that of the XML schema: the XML is printed from them as they
// are. An empty list must be left out.

export interface LangString {
  readonly language: string
  readonly text: string
}

export interface Key {
  readonly type: string
  readonly value: string
}

export interface Reference {
  readonly type: 'ExternalReference' | 'ModelReference'
  readonly keys: readonly Key[]
}

export interface Extension {
  readonly name: string
  /** The standard has a default for it, but BaSyx needs it said. */
  readonly valueType: 'xs:string'
  readonly value: string
}

export interface Qualifier {
  readonly semanticId?: Reference
  readonly kind: 'TemplateQualifier'
  readonly type: string
  readonly valueType: 'xs:string'
  readonly value: string
}

export interface Names {
  readonly idShort?: string
  readonly displayName?: readonly LangString[]
  readonly description?: readonly LangString[]
}

export interface Semantics {
  readonly semanticId: Reference
  readonly supplementalSemanticIds?: readonly Reference[]
}

/** What a kind of submodel element has of its own. */
export type Content =
  | { readonly modelType: 'Property'; readonly valueType: string; readonly value?: string }
  | { readonly modelType: 'MultiLanguageProperty'; readonly value?: readonly LangString[] }
  | { readonly modelType: 'File'; readonly value?: string; readonly contentType?: string }
  | { readonly modelType: 'ReferenceElement'; readonly value?: Reference }
  | { readonly modelType: 'SubmodelElementCollection'; readonly value?: readonly SubmodelElement[] }
  | {
      readonly modelType: 'SubmodelElementList'
      readonly orderRelevant: boolean
      readonly semanticIdListElement: Reference
      readonly typeValueListElement: string
      readonly valueTypeListElement?: string
      readonly value?: readonly SubmodelElement[]
    }
  | {
      readonly modelType: 'Operation'
      readonly inputVariables?: readonly { readonly value: SubmodelElement }[]
      readonly outputVariables?: readonly { readonly value: SubmodelElement }[]
    }
  | {
      readonly modelType: 'BasicEventElement'
      readonly observed: Reference
      readonly direction: 'output'
      readonly state: 'on'
    }

export type SubmodelElement = { readonly extensions?: readonly Extension[] } & Names &
  Semantics & { readonly qualifiers?: readonly Qualifier[] } & Content

/** The most characters that AAS 3.0 allows. 3.1 allows as many or more. */
export const MAX_LENGTH = {
  name: 128,
  text: 1023,
  identifier: 2000,
  contentType: 100,
  preferredName: 255,
  shortName: 18,
} as const

export const externalReference = (value: string): Reference => ({
  type: 'ExternalReference',
  keys: [{ type: 'GlobalReference', value }],
})

export const modelReference = (...keys: readonly Key[]): Reference => ({
  type: 'ModelReference',
  keys,
})

export const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined =>
  list.length ? list : undefined
