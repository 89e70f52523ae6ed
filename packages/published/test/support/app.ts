import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { withSlashes } from '@samm/compiler/disk.ts'
import { openProject } from '@samm/compiler/project.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { addModels } from '@samm/published/add.ts'
import { findOutdated } from '@samm/published/outdated.ts'
import { removeModels } from '@samm/published/remove.ts'
import { checkModels, restoreModels } from '@samm/published/restore.ts'
import type { SourceOptions } from '@samm/published/sources/open.ts'
import { repository, tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'
import type { Files } from './models.ts'

interface Outcome {
  readonly diagnostics: readonly Diagnostic[]
}

export const rulesOf = ({ diagnostics }: Outcome) => diagnostics.map(({ rule }) => rule)
export const messagesOf = ({ diagnostics }: Outcome) => diagnostics.map(({ message }) => message)

/** A user's project. Each call opens it anew, as a command does. */
export class App {
  readonly root: string

  constructor(files: Files = {}) {
    this.root = tempProject(files)
  }

  open = async () => (await openProject({}, { root: this.root })).unwrap()

  add = async (names: string, from?: string, options?: SourceOptions) =>
    addModels(await this.open(), names.split(' '), { from, ...options })

  remove = async (names: string) => removeModels(await this.open(), names.split(' '))
  restore = async (from?: string) => restoreModels(await this.open(), { from })
  check = async () => checkModels(await this.open())
  outdated = async (from?: string) => findOutdated(await this.open(), { from })

  read = (path: string) => readFileSync(join(this.root, path), 'utf8')
  write = (files: Files) => writeFiles(this.root, files)
  delete = (path: string) => rmSync(join(this.root, path), { recursive: true })

  get lock() {
    return JSON.parse(this.read('samm.lock.json')).models
  }

  /** The text of each file in a folder, without what tools keep for themselves. */
  files(folder = '.'): Record<string, string> {
    const files: Record<string, string> = {}
    const folders = [join(this.root, folder)]
    for (const parent of folders) {
      for (const entry of readdirSync(parent, { withFileTypes: true })) {
        const path = join(parent, entry.name)
        const name = withSlashes(relative(join(this.root, folder), path))
        if (entry.isFile()) files[name] = readFileSync(path, 'utf8')
        else if (entry.isDirectory() && entry.name !== 'node_modules') folders.push(path)
      }
    }
    return files
  }

  /** Runs the built command line, while this process can still serve it. */
  sammc(call: string): Promise<{ status: number | null; stdout: string; stderr: string }> {
    const args = [join(repository, 'bin/sammc.js'), ...call.split(' ')]
    return new Promise((resolve) => {
      const child = execFile(process.execPath, args, { cwd: this.root }, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      )
    })
  }
}
