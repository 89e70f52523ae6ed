import type { Aspect } from '../../model/elements.ts'
import { toPlainJson } from '../../payload/exact-json.ts'
import { payloadOf } from '../../payload/payload.ts'
import { SchemaBuilder, type BuilderOptions } from './builder.ts'
import type { ExactSchema, JsonSchema } from './dialect.ts'
import type { SchemaOptions } from './options.ts'

export interface SchemaOfOptions extends SchemaOptions {
  /** Of the descriptions. Default: `'en'`. */
  readonly language?: string
  /** An optional Property may also be `null`. Default: `false`. */
  readonly nullable?: boolean
}

const META_SCHEMAS = {
  'draft-04': 'http://json-schema.org/draft-04/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
}

/** The JSON Schema of an Aspect's payload, with plain numbers. */
export function schemaOf(aspect: Aspect, options: SchemaOfOptions = {}): JsonSchema {
  return toPlainJson(buildSchema(aspect, options, { roundsValues: true })) as JsonSchema
}

/** The JSON Schema of an Aspect's payload. */
export function buildSchema(
  aspect: Aspect,
  { draft = 'draft-04', language, nullable, seeComments }: SchemaOfOptions,
  { roundsValues }: Pick<BuilderOptions, 'roundsValues'> = {},
): ExactSchema {
  // Draft 2020-12 leaves a reference into an unknown keyword undefined, so it cannot have ESMF's
  // `components`.
  const hasDefs = draft === '2020-12'
  const referencePrefix = hasDefs ? '#/$defs/' : '#/components/schemas/'
  const builder = new SchemaBuilder({
    dialect: draft,
    language,
    nullable,
    seeComments,
    referencePrefix,
    roundsValues,
  })
  const root = { $schema: META_SCHEMAS[draft], ...builder.object(payloadOf(aspect).root) }

  const schemas = builder.definitions.all()
  if (Object.keys(schemas).length === 0) return root
  return hasDefs ? { ...root, $defs: schemas } : { ...root, components: { schemas } }
}
