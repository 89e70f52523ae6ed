import { inOrder, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { printExactly, stringifyExactJson } from '../../payload/exact-json.ts'
import {
  formatsOf,
  stemsByLanguage,
  type CommonOptions,
  type EmitResult,
  type OutputFile,
} from '../emitter.ts'
import type { Json, JsonObject } from './json.ts'
import type { ApiFormat, ApiOptions } from './options.ts'
import { separateSchemas } from './separate.ts'

/** How the files are named. */
export interface ApiLayout {
  /** Stands between the Aspect's name and the extension. */
  readonly infix: string
  /**
   * Separate schemas lie beside the document, as ESMF has them. In a build they cannot: two Aspects
   * would write one `Text.yaml`.
   */
  readonly flat?: boolean
}

async function printerFor(format: ApiFormat): Promise<(value: Json) => string> {
  if (format === 'json') return (value) => `${stringifyExactJson(value, 2)}\n`
  const { dump } = await import('js-yaml')
  return (value) => printExactly(value, (plain) => dump(plain, { noRefs: true, lineWidth: -1 }))
}

/** Writes one document in each language and format. The first file is the first document. */
export async function emitApi(
  aspect: Aspect,
  options: ApiOptions & CommonOptions,
  layout: ApiLayout,
  documentIn: (language: string) => Result<JsonObject>,
): Promise<EmitResult> {
  const files: OutputFile[] = []
  const diagnostics: Diagnostic[] = []
  for (const { language, stem } of stemsByLanguage(aspect, options)) {
    const document = documentIn(language)
    if (!document.ok) return { files: [], diagnostics: document.diagnostics }
    diagnostics.push(...document.diagnostics)
    const folder = stem.slice(0, stem.lastIndexOf('/') + 1)
    const name = `${stem.slice(folder.length)}.${layout.infix}`
    for (const format of formatsOf(options.format ?? 'yaml')) {
      const print = await printerFor(format)
      const documentFile = `${name}.${format}`
      const schemaFolder = layout.flat ? '' : `${name}/`
      const parts = options.separateFiles
        ? separateSchemas(document.value, { documentFile, schemaFolder, format })
        : [{ path: documentFile, value: document.value }]
      for (const { path, value } of parts)
        files.push({ path: folder + path, content: print(value) })
    }
  }
  return { files, diagnostics: inOrder(diagnostics) }
}
