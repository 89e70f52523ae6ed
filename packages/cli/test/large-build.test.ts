import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const contentsOf = (folder: string) => Object.fromEntries(readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => [join(parentPath, name).slice(folder.length), readFileSync(join(parentPath, name), 'utf8')]).sort())

test('a build that is shared among threads writes and reports what one thread does', () => {
  const model = (n: number) => turtle(`:A${n} a samm:Aspect ; samm:properties ( :p ) . :p a samm:Property ; samm:characteristic ${n % 20 ? 'samm-c:Text' : ':Gone'} .`)
  const root = tempProject({
    ...Object.fromEntries(Array.from({ length: 80 }, (_, n) => [`aspect-models/A${n}.ttl`, model(n)])),
    // A resolver keeps a build on one thread.
    'one.config.js': 'export default { resolvers: [() => undefined] }',
  })
  const build = (out: string, ...flags: string[]) => {
    const { status, stderr } = sammc(['build', '--emit', 'types,docs', '--no-cache', '--out', out, ...flags], root)
    return { status, errors: stderr.match(/^.* error .*$/gm), files: contentsOf(join(root, out)) }
  }
  const shared = build('shared')
  expect(shared.errors).toHaveLength(4)
  expect(shared).toEqual(build('single', '--config', 'one.config.js'))
})
