import type { CommonOptions } from '@samm/core/emit/emitter.ts'
import { typesModule } from '@samm/core/emit/types/index.ts'
import { aspectOf } from '../../../../../scripts/test-support/models.ts'

/** The exports of a model's generated module. */
export async function moduleOf(model: string, options?: CommonOptions): Promise<any> {
  const { code } = await typesModule(await aspectOf(model), options)
  return import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  )
}
