import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { MOST_PARSED } from '../../core/src/resolve/model-file.ts'
import { build } from '../src/build.ts'
import { filesIn } from './support.ts'

async function buildWith(padding: string) {
  const model = (n: number) =>
    turtle(
      `:A${n} a samm:Aspect ; samm:properties ( :shared ${n === 6 ? ':gone' : ''} ) . #${padding}`,
    )
  const root = tempProject({
    ...Object.fromEntries(
      Array.from({ length: 8 }, (_, n) => [`aspect-models/A${n}.ttl`, model(n)]),
    ),
    'aspect-models/shared.ttl': turtle(
      ':shared a samm:Property ; samm:characteristic samm-c:Text ; samm:exampel true .',
    ),
  })
  const { outDir, diagnostics } = (await build({ cache: false, dts: false }, { root })).unwrap()
  return {
    rules: diagnostics.map(({ rule }) => rule),
    files: filesIn(outDir).map((file) => [file, readFileSync(join(outDir, file), 'utf8')]),
  }
}

test('a build of more Turtle than is held in memory writes and reports the same', async () => {
  const small = await buildWith('')
  expect(small.rules).toEqual(['unresolved', 'unknown-attribute'])
  expect(small.files).toHaveLength(14)
  expect(await buildWith('x'.repeat(MOST_PARSED / 3))).toEqual(small)
})
