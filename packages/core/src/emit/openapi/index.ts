import { success } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { emitApi, type ApiLayout } from '../api/emit.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import { openApiDocument } from './document.ts'
import { readGiven } from './given.ts'
import { openapiChecks, type OpenApiOptions } from './options.ts'
import { renameSchemas } from './schema-names.ts'
import { danglingReferences, withTemplate } from './template.ts'
import { dropUnusedComponents } from './unused.ts'

/** `<Name>.openapi.yaml` or `.json`, once for each language. */
export function emitOpenApi(
  aspect: Aspect,
  options: OpenApiOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, openapiChecks)
  return emitCheckedAsync(checked, (valid) => emitOpenApiAs({ infix: 'openapi' }, aspect, valid))
}

export async function emitOpenApiAs(
  layout: ApiLayout,
  aspect: Aspect,
  options: OpenApiOptions & CommonOptions,
): Promise<EmitResult> {
  const [parameters, template] = await Promise.all([
    readGiven('parameters', options.parameters),
    readGiven('template', options.template),
  ])
  if (!parameters.ok || !template.ok)
    return { files: [], diagnostics: [...parameters.diagnostics, ...template.diagnostics] }

  return emitApi(aspect, options, layout, (language) =>
    openApiDocument(aspect, language, parameters.value, options)
      .flatMap((document) => renameSchemas(document, options.schemaNames))
      .flatMap((generated) => {
        const document = withTemplate(generated, template.value, options)
        return success(
          dropUnusedComponents(document, template.value),
          danglingReferences(template.value, document),
        )
      }),
  )
}
