import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import type { Companion, Companions } from '@samm/core/resolve/companions.ts'
import { findAddedModel } from './added-models.ts'

function readCompanion(path: string): Companion {
  try {
    return { path, content: readFileSync(path) }
  } catch {
    return { path }
  }
}

/** `sammc add` copies only Turtle, and keeps the status in the lock. */
function readMetadata(modelPath: string): Companion {
  const metadata = readCompanion(join(modelPath, '../metadata.json'))
  const status = metadata.content ? undefined : findAddedModel(modelPath).value?.status
  return status ? { ...metadata, content: Buffer.from(JSON.stringify({ status })) } : metadata
}

export function readCompanions(modelPath: string): Companions | undefined {
  if (!isAbsolute(modelPath) || !existsSync(modelPath)) return undefined
  return {
    metadata: readMetadata(modelPath),
    releaseNotes: readCompanion(join(modelPath, '../../RELEASE_NOTES.md')),
  }
}
