import { unwrapAndWarn } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import { aLanguageTag, checkArguments, emitChecked } from '../checked.ts'
import { jsonText, stemsByLanguage, type CommonOptions, type EmitResult } from '../emitter.ts'
import type { JsonSchema } from './dialect.ts'
import { schemaChecks, type SchemaOptions } from './options.ts'
import { buildSchema, schemaOf as buildPlainSchema, type SchemaOfOptions } from './schema.ts'

/** The JSON Schema of an Aspect's payload. Throws a `SammError` for a wrong option. */
export function schemaOf(aspect: Aspect, options: SchemaOfOptions = {}): JsonSchema {
  const checked = checkArguments(aspect, options, { ...schemaChecks, language: aLanguageTag })
  return buildPlainSchema(aspect, unwrapAndWarn(checked))
}

/** `<Name>.schema.json`, once for each language. */
export function emitSchema(
  aspect: Aspect,
  options: SchemaOptions & CommonOptions = {},
): EmitResult {
  return emitChecked(checkArguments(aspect, options, schemaChecks), (valid) => {
    const files = stemsByLanguage(aspect, valid).map(({ language, stem }) => ({
      path: `${stem}.schema.json`,
      content: jsonText(buildSchema(aspect, { ...valid, language })),
    }))
    return { files, diagnostics: [] }
  })
}
