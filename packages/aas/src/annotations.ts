// What the export writes and the import reads, beside the structure itself.

/** The template qualifiers. `SMT/` ones are IDTA's, and `SAMM/` ones say what those cannot. */
export const QUALIFIERS = {
  cardinality: 'SMT/Cardinality',
  eitherOr: 'SMT/EitherOr',
  range: 'SMT/AllowedRange',
  pattern: 'SMT/AllowedValue',
  requiredLanguage: 'SMT/RequiredLang',
  defaultValue: 'SMT/DefaultValue',
  example: 'SMT/ExampleValue',
  exactRange: 'SAMM/Range',
  exactPattern: 'SAMM/Pattern',
  length: 'SAMM/Length',
  count: 'SAMM/Count',
  unique: 'SAMM/Unique',
  fixedPoint: 'SAMM/FixedPoint',
  encoding: 'SAMM/Encoding',
  language: 'SAMM/Language',
  locale: 'SAMM/Locale',
  recursive: 'SAMM/Recursive',
} as const

export type QualifierName = keyof typeof QUALIFIERS

/** Extensions, unlike template qualifiers, are allowed in an instance too. */
export const EXTENSIONS = {
  aspect: 'SAMM/Aspect',
  payloadName: 'SAMM/PayloadName',
  dataType: 'SAMM/DataType',
  entity: 'SAMM/Entity',
  fileValue: 'SAMM/FileValue',
  fileContentType: 'SAMM/FileContentType',
  notInPayload: 'SAMM/NotInPayload',
  eventParameters: 'SAMM/EventParameters',
} as const

export type ExtensionName = keyof typeof EXTENSIONS
