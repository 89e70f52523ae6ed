import type { Aspect } from '../../model/elements.ts'
import { jsonText, stemsByLanguage, type CommonOptions, type EmitResult } from '../emitter.ts'
import type { SchemaOptions } from './options.ts'
import { withExactLimits } from './scalar.ts'
import { schemaOf } from './schema.ts'

/** `<Name>.schema.json`, once for each language. */
export function emitSchema(
  aspect: Aspect,
  options: SchemaOptions & CommonOptions = {},
): EmitResult {
  const files = stemsByLanguage(aspect, options).map(({ language, stem }) => ({
    path: `${stem}.schema.json`,
    content: withExactLimits(jsonText(schemaOf(aspect, { ...options, language }))),
  }))
  return { files, diagnostics: [] }
}
