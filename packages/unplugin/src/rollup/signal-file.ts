import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function touch(file: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, String(Date.now()))
    return true
  } catch {
    return false
  }
}

/**
 * A plugin of Rollup or Rolldown cannot start a build, but it can watch this file and touch it.
 * A read-only project has none.
 */
export function createSignalFile(root: string): string | undefined {
  const file = join(root, 'node_modules/.cache/unplugin-samm-watch')
  return existsSync(file) || touch(file) ? realpathSync(file) : undefined
}
