import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { tryRead } from '@samm/compiler/disk.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { readJson } from './edit/json.ts'

/** The user's project, as far as its files tell which tools it uses. */
export interface App {
  readonly root: string
  readonly manifest: Readonly<Record<string, unknown>>
  dependsOn(...packages: string[]): boolean
  /** The files in the root, or in a folder of it, whose names match. */
  findFiles(name: RegExp, folder?: string): string[]
  /** The file `<tool>.config.js`, or with another ending of a module. */
  findConfig(tool: string): string | undefined
  /** Empty for a file that is not there. */
  read(file: string): string
}

export const asRecord = (value: unknown): Readonly<Record<string, unknown>> =>
  isRecord(value) ? value : {}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

export function readApp(root: string): App {
  const read = (file: string): string => decode(tryRead(join(root, file)) ?? '').text
  const manifest = asRecord(readJson(read('package.json')))
  const dependencies = { ...asRecord(manifest.dependencies), ...asRecord(manifest.devDependencies) }

  function findFiles(name: RegExp, folder = ''): string[] {
    const names = listFolder(join(root, folder)).filter((each) => name.test(each))
    return names.map((each) => (folder ? `${folder}/${each}` : each))
  }

  return {
    root,
    manifest,
    read,
    findFiles,
    dependsOn: (...packages) => packages.some((name) => Object.hasOwn(dependencies, name)),
    findConfig: (tool) => findFiles(new RegExp(`^${tool}\\.config\\.[cm]?[jt]s$`))[0],
  }
}
