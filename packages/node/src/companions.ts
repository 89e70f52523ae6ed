import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import type { Companion, Companions } from '@samm/core/resolve/companions.ts'

function readCompanion(path: string): Companion {
  try {
    return { path, content: readFileSync(path) }
  } catch {
    return { path }
  }
}

export function readCompanions(modelPath: string): Companions | undefined {
  if (!isAbsolute(modelPath) || !existsSync(modelPath)) return undefined
  return {
    metadata: readCompanion(join(modelPath, '../metadata.json')),
    releaseNotes: readCompanion(join(modelPath, '../../RELEASE_NOTES.md')),
  }
}
