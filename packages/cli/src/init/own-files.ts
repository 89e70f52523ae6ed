// The files that `sammc init` writes even without --write. None replaces a file of the user's.
import { existsSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { DEFAULT_MODELS } from '@samm/compiler/config/settings.ts'
import { writeDeclarations } from '@samm/compiler/declarations/write.ts'
import { isInside, writeFailure } from '@samm/compiler/disk.ts'
import type { Options } from '@samm/compiler/options.ts'
import type { Project } from '@samm/compiler/project.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { ConfigError } from '../command.ts'
import { EXAMPLE_MODEL, EXAMPLE_PATH } from './example.ts'

export function announce(verb: string, path: string): void {
  printMessage(`${verb} ${relative('', path)}`)
}

function create(path: string, content: string): void {
  try {
    if (existsSync(path)) throw new Error('it exists already')
    writeFileAtomically(path, content)
  } catch (error) {
    throw new ConfigError([writeFailure(path, error)])
  }
  announce('Wrote', path)
}

export function createConfig(root: string, options: Options): void {
  const content = jsonText({ models: [DEFAULT_MODELS], languages: ['en'], ...options })
  create(join(root, 'samm.config.json'), content)
}

/** A project that has models, or that names a place of its own for them, gets no example. */
export function createExample({ library, settings }: Project): void {
  if (library.files.length || !settings.models.includes(DEFAULT_MODELS)) return
  create(resolve(settings.root, DEFAULT_MODELS, EXAMPLE_PATH), EXAMPLE_MODEL)
}

/** Writes the declarations and the real files, and tells whether that went well. */
export async function createTypes(project: Project): Promise<boolean> {
  const { written, diagnostics } = await writeDeclarations(project)
  const { root, modules } = project.settings
  const folder = modules && resolve(root, modules)
  const shown = written.map((path) => (folder && isInside(folder, path) ? folder : path))
  for (const path of new Set(shown)) announce('Wrote', path)
  printDiagnostics(diagnostics)
  return !diagnostics.length
}
