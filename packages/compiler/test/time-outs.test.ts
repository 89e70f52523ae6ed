import { Script } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { model } from './support.ts'

// Unbuilt code would share no cache with the next run.
vi.stubGlobal('SAMM_SOURCE_HASH', 'test')

const modelWith = (pattern: string, example: string) =>
  model(
    'com.example.a/1.0.0/Alpha',
    `:Alpha a samm:Aspect ; samm:properties ( :code ) .
    :code a samm:Property ; ${example} samm:characteristic [
      a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ;
      samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "${pattern}" ] ] .`,
  )

test.each([
  ['the check of an example', modelWith('^(ab)+$', 'samm:exampleValue "abab" ;')],
  ['the search for a sample', modelWith('^(cd)+$', '')],
])('a time-out in %s is not cached', async (_, files) => {
  const root = tempProject(files)
  async function run() {
    // As in a new process, only the cache on disk is left of the last run.
    vi.resetModules()
    const { build } = await import('../src/build.ts')
    return (await build({ emit: { sample: true }, dts: false }, { root })).unwrap()
  }
  const stalled = vi.spyOn(Script.prototype, 'runInContext').mockImplementationOnce(() => {
    throw Object.assign(new Error('timed out'), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' })
  })
  await run()
  expect(stalled).toHaveBeenCalled()
  stalled.mockRestore()
  expect(await run()).toMatchObject({ ok: true, aspects: [{ state: 'built' }] })
  expect(await run()).toMatchObject({ aspects: [{ state: 'cached' }] })
})
