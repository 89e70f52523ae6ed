import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { checkArguments, emitCheckedAsync } from '@samm/core/emit/checked.ts'
import {
  formatsOf,
  jsonText,
  stemOf,
  type CommonOptions,
  type EmitResult,
  type OutputFile,
} from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { createEnvironment } from './environment.ts'
import { aasChecks, type AasOptions } from './options.ts'
import { printXml } from './xml.ts'

/** A submodel template for the Aspect, or with `data` a submodel instance. It has the texts in all languages. */
export async function emitAas(
  aspect: Aspect,
  options: AasOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, aasChecks)
  return emitCheckedAsync(checked, (valid) => exportFiles(aspect, valid))
}

async function exportFiles(
  aspect: Aspect,
  options: AasOptions & CommonOptions,
): Promise<EmitResult> {
  const { format = 'json', version = '3.0' } = options
  const { environment, diagnostics } = createEnvironment(aspect, options)
  if (diagnostics.some(isError)) return { files: [], diagnostics }

  const stem = stemOf(aspect)
  const formats = formatsOf(format)
  const xml = formats.some((each) => each !== 'json') ? printXml(environment, version) : ''
  const files = formats.map(async (each): Promise<OutputFile> => {
    if (each !== 'aasx')
      return { path: `${stem}.aas.${each}`, content: each === 'xml' ? xml : jsonText(environment) }
    const { packAasx } = await import('./aasx.ts')
    return { path: `${stem}.aasx`, content: await packAasx(xml) }
  })
  return { files: await Promise.all(files), diagnostics }
}
