import type { CommonOptions } from '@samm/core/emit/emitter.ts'
import { typesCode } from '@samm/core/emit/types/module.ts'
import { aspectOf } from '../../../../../scripts/test-support/models.ts'

/** The exports of a model's generated module. */
export async function moduleOf(model: string, options?: CommonOptions): Promise<any> {
  const code = typesCode(await aspectOf(model), options)
  return import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  )
}
