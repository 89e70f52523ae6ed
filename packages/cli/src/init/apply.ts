import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFailure } from '@samm/compiler/disk.ts'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { printPatch } from '../patch.ts'
import type { FileChange } from './plan.ts'

/** Writes a change and shows it. Tells whether that went well. */
export function applyChange(root: string, { file, before, after }: FileChange): boolean {
  const path = join(root, file)
  function beforeReplace(): void {
    const now = existsSync(path) ? readFileSync(path, 'utf8') : undefined
    if (now !== before) throw new Error('it was changed in the meantime')
  }
  try {
    writeFileAtomically(path, after, { preserve: true, beforeReplace })
  } catch (error) {
    printDiagnostics([writeFailure(path, error)])
    return false
  }
  printPatch(file, before ?? '', after, 1)
  return true
}
