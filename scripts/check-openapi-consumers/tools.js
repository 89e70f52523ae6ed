import { existsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hash } from 'node:crypto'

/** A temporary folder that `install` has filled. It is kept for as long as `recipe` stays the same. */
export async function installOnce(recipe, install) {
  const folder = join(tmpdir(), `samm-openapi-tools-${hash('sha256', recipe).slice(0, 12)}`)
  const mark = join(folder, 'installed')
  if (!existsSync(mark)) {
    await install(folder)
    writeFileSync(mark, '')
  }
  return folder
}
