import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Options } from '@samm/compiler/options.ts'
import { openProject } from '@samm/compiler/project.ts'
import { syncProject } from '@samm/compiler/sync.ts'
import { repository } from '../../../../scripts/test-support/project.ts'
import { model } from '../support.ts'

const MOVEMENT = 'com.example.fleet/1.0.0/Movement.ttl'

export const MOVEMENT_PATH = `aspect-models/${MOVEMENT}`
export const movementText = readFileSync(join(repository, 'fixtures/models', MOVEMENT), 'utf8')

/** More model files than are all declared: `Part0` to `Part59`. */
export const catalogue: Record<string, string> = Object.assign(
  {},
  ...Array.from({ length: 60 }, (_, index) => model(`com.example.many/1.0.0/Part${index}`)),
)

export async function sync(root: string, options: Options = {}, check = false) {
  const project = await openProject({ cache: join(root, '.cache'), ...options }, { root })
  return syncProject(project.unwrap(), { check })
}
