import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import { SchemaBuilder } from './builder.ts'
import type { JsonSchema } from './dialect.ts'
import type { SchemaOptions } from './options.ts'

export interface SchemaOfOptions extends SchemaOptions {
  /** Of the descriptions. Default: `'en'`. */
  readonly language?: string
  /** An optional Property may also be `null`. Default: `false`. */
  readonly nullable?: boolean
}

/** The JSON Schema of an Aspect's payload. */
export function schemaOf(
  aspect: Aspect,
  { draft = 'draft-04', language, nullable, seeComments }: SchemaOfOptions = {},
): JsonSchema {
  // Draft 2020-12 leaves a reference into an unknown keyword undefined, so it cannot have ESMF's `components`.
  const modern = draft === '2020-12'
  const builder = new SchemaBuilder({
    dialect: draft,
    language,
    nullable,
    seeComments,
    ...(modern && { referencePrefix: '#/$defs/' }),
  })
  const root = builder.object(payloadOf(aspect).root)
  const schemas = builder.definitions.all()
  return {
    $schema: modern
      ? 'https://json-schema.org/draft/2020-12/schema'
      : 'http://json-schema.org/draft-04/schema',
    ...root,
    ...(Object.keys(schemas).length > 0 &&
      (modern ? { $defs: schemas } : { components: { schemas } })),
  }
}
