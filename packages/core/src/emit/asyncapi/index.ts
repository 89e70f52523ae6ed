import { success } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { emitApi, type ApiLayout } from '../api/emit.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import { asyncApiDocument } from './document.ts'
import { asyncapiChecks, type AsyncApiOptions } from './options.ts'

/** `<Name>.asyncapi.yaml` or `.json`, once for each language. */
export function emitAsyncApi(
  aspect: Aspect,
  options: AsyncApiOptions & CommonOptions = {},
): Promise<EmitResult> {
  const checked = checkArguments(aspect, options, asyncapiChecks)
  return emitCheckedAsync(checked, (valid) => emitAsyncApiAs({ infix: 'asyncapi' }, aspect, valid))
}

export const emitAsyncApiAs = (
  layout: ApiLayout,
  aspect: Aspect,
  options: AsyncApiOptions & CommonOptions,
): Promise<EmitResult> =>
  emitApi(aspect, options, layout, (language) =>
    success(asyncApiDocument(aspect, language, options)),
  )
