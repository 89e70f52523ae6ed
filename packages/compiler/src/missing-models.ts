import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { readLock } from '@samm/node/model-lock.ts'
import { DEFAULT_MODELS, listOf, type Settings } from './config/settings.ts'

/** A fresh clone lacks the files of `sammc add`, if they are kept out of git. */
export function warnOfMissingModels({ root, models, config }: Settings): Diagnostic[] {
  // A lock that cannot be read is reported with the files that it may name.
  const { value: lock } = readLock(root)
  if (!lock) return []
  const folders = [...models, ...listOf(config?.options.models ?? DEFAULT_MODELS)]
  if (lock.folder) folders.unshift(lock.folder)
  const isPresent = (file: string): boolean =>
    folders.some((folder) => existsSync(resolve(root, folder, file)))

  const locked = [...lock.models].flatMap(([id, { files }]) =>
    Object.keys(files).map((name) => `${id}/${name}`),
  )
  const missing = locked.filter((file) => !isPresent(file))
  const [first] = missing
  if (first === undefined) return []
  return [diagnostic('unrestored-models', { first, count: missing.length }, { path: lock.path })]
}

/** For an import or a command that fails. A bundler then shows only the errors. */
export const blameMissingModels = (settings: Settings): Diagnostic[] =>
  warnOfMissingModels(settings).map((warning) => ({ ...warning, severity: 'error' }))
