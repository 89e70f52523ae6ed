import { success } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { emitApi, type ApiLayout } from '../api/emit.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import { asyncApiDocument } from './document.ts'
import type { AsyncApiOptions } from './options.ts'

/** `<Name>.asyncapi.yaml` or `.json`, once for each language. */
export const emitAsyncApi = (
  aspect: Aspect,
  options: AsyncApiOptions & CommonOptions = {},
): Promise<EmitResult> => emitAsyncApiAs({ infix: 'asyncapi' }, aspect, options)

export const emitAsyncApiAs = (
  layout: ApiLayout,
  aspect: Aspect,
  options: AsyncApiOptions & CommonOptions,
): Promise<EmitResult> =>
  emitApi(aspect, options, layout, (language) =>
    success(asyncApiDocument(aspect, language, options)),
  )
