import { diagnostic, isError } from '@samm/core/diagnostics/diagnostic.ts'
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
import { AAS_LIMITS } from '../limits.ts'
import { createEnvironment } from './environment.ts'
import { aasChecks, type AasOptions } from './options.ts'
import { TooLargeError } from './size-budget.ts'
import { printXml } from './xml.ts'

/**
 * A submodel template for the Aspect, or with `data` a submodel instance. It has the texts in all
 * languages.
 */
export async function emitAas(
  aspect: Aspect,
  options: AasOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, aasChecks)
  return emitCheckedAsync(checked, (valid) => exportAspect(aspect, valid))
}

async function exportAspect(aspect: Aspect, options: AasOptions): Promise<EmitResult> {
  try {
    const { environment, diagnostics } = createEnvironment(aspect, options)
    if (diagnostics.some(isError)) return { files: [], diagnostics }
    return { files: await printFiles(environment, stemOf(aspect), options), diagnostics }
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error
    const data = {
      name: aspect.name,
      mebibytes: AAS_LIMITS.exportSize / 2 ** 20,
      isInstance: options.data !== undefined,
    }
    const location = { ...aspect.place, element: aspect.urn }
    return { files: [], diagnostics: [diagnostic('aas-too-large', data, location)] }
  }
}

async function printFiles(
  environment: object,
  stem: string,
  { format = 'json', version = '3.0' }: AasOptions,
): Promise<OutputFile[]> {
  const formats = formatsOf(format)
  const needsXml = formats.some((each) => each !== 'json')
  const xml = needsXml ? printXml(environment, version) : ''
  const files = formats.map(async (each): Promise<OutputFile> => {
    if (each === 'json') return { path: `${stem}.aas.json`, content: jsonText(environment) }
    if (each === 'xml') return { path: `${stem}.aas.xml`, content: xml }
    const { packAasx } = await import('./aasx.ts')
    return { path: `${stem}.aasx`, content: await packAasx(xml) }
  })
  return Promise.all(files)
}
