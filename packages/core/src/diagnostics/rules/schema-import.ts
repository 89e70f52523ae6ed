import { rule } from '../rule.ts'

/** One finding of the import. `pointer` is a JSON Pointer into the schema's file. */
type Finding = { what: string; pointer: string }

const describeFinding = ({ what, pointer }: Finding): string => `${what}. At ${pointer}`

const error = { severity: 'error', blocks: true } as const

export const schemaImportRules = {
  'schema-unreadable': rule({
    ...error,
    code: 'ERR_SCHEMA_UNREADABLE',
    summary: 'The JSON Schema to import cannot be read.',
    message: ({ reason }: { reason: string }) => `The schema cannot be read: ${reason}.`,
  }),
  'schema-reference-broken': rule({
    ...error,
    code: 'ERR_SCHEMA_REFERENCE',
    summary: 'A `$ref` to a place in the schema, or to a local file, leads nowhere.',
    message: ({ reference, reason }: { reference: string; reason: string }) =>
      `The reference "${reference}" cannot be followed: ${reason}.`,
  }),
  'schema-describes-nothing': rule({
    ...error,
    code: 'ERR_SCHEMA_EMPTY',
    summary: 'The schema to import says nothing of a value, such as one with only definitions.',
    message: ({ pointer }: { pointer: string; suggestion?: string }) =>
      `There is no schema with a "type" or "properties" at ${pointer}.`,
    hint: ({ suggestion }) =>
      suggestion && `To import one definition, add its pointer to the file's name: ${suggestion}`,
  }),
  'schema-urn-unusable': rule({
    ...error,
    code: 'ERR_CONFIG',
    summary: "The URN for an imported model has no name, or is in SAMM's own namespace.",
    message: ({ urn }: { urn: string }) => `${urn} is no URN for an element of your own.`,
    hint: () => 'Give one such as urn:samm:com.example.shop:1.0.0#Order.',
  }),
  'schema-gives-no-model': rule({
    ...error,
    code: 'ERR_SCHEMA_MODEL',
    summary: 'The model for a schema would not be valid, such as one past a limit.',
    message: ({ reason }: { reason: string }) => `The model would not be valid: ${reason}`,
  }),
  'schema-reshaped': rule({
    code: 'WARN_SCHEMA_RESHAPED',
    severity: 'warning',
    summary: 'Payloads of the schema must be rewritten to fit the imported model.',
    message: describeFinding,
  }),
  'schema-narrowed': rule({
    code: 'WARN_SCHEMA_NARROWED',
    severity: 'warning',
    summary: 'The imported model refuses payloads that the schema accepts.',
    message: describeFinding,
  }),
  'schema-rule-lost': rule({
    code: 'WARN_SCHEMA_LOST',
    severity: 'warning',
    summary: 'A rule of the schema has no place in the model, which so accepts more payloads.',
    message: describeFinding,
  }),
  'schema-note-lost': rule({
    code: 'WARN_SCHEMA_LOST',
    severity: 'warning',
    summary: 'An annotation or an unknown keyword of the schema has no place in the model.',
    message: describeFinding,
  }),
  'schema-guessed': rule({
    code: 'WARN_SCHEMA_GUESSED',
    severity: 'warning',
    summary: 'A schema can be read in several ways, and the import had to choose.',
    message: describeFinding,
  }),
}
