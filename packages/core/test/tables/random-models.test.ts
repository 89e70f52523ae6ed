import { emitParquet } from '@samm/core/emit/parquet/index.ts'
import { sampleOf } from '@samm/core/emit/sample/index.ts'
import { emitSql } from '@samm/core/emit/sql/index.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import fc from 'fast-check'
import { parquetReadObjects } from 'hyparquet'
import { expect, test } from 'vitest'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { rulesOf } from './support.ts'

test('random models give tables, with a column for each value of their sample', async () => {
  for (const text of fc.sample(validModels, { seed: 20, numRuns: 150 })) {
    const aspect = (await loadAspect({ text })).unwrap()
    expect(emitSql(aspect).files, text).toHaveLength(1)
    if (!sampleOf(aspect).ok) continue
    const emitted = await emitParquet(aspect)
    expect(rulesOf(emitted), text).not.toContain('data-without-column')
    const file = (emitted.files[0]?.content as Uint8Array<ArrayBuffer>).buffer
    expect(await parquetReadObjects({ file }), text).not.toHaveLength(0)
  }
})
