import { readFile } from 'node:fs/promises'
import { reasonOf } from '@samm/compiler/disk.ts'
import { printData, printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { decodeFile } from '@samm/core/parse/decode.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { UsageError } from '../command.ts'

/** The text of the file that a flag names, if it was given. */
export async function readFlagFile(
  flag: string,
  path: string | undefined,
): Promise<string | undefined> {
  if (!path) return undefined
  try {
    const { text, diagnostics } = decodeFile(await readFile(path), path)
    printDiagnostics(diagnostics, { short: true })
    return text
  } catch (error) {
    throw new UsageError(`The file ${path} of ${flag} cannot be read: ${reasonOf(error)}.`)
  }
}

export const isStandardOutput = (output: string | undefined): output is undefined | '-' =>
  output === undefined || output === '-'

/** As with a shell's `>`, a pipe or a device will do too. */
export function writeOutput(output: string | undefined, content: string | Uint8Array): void {
  if (isStandardOutput(output)) {
    if (typeof content === 'string') printData(content)
    else process.stdout.write(content)
    return
  }
  try {
    writeFileAtomically(output, content, { preserve: true })
  } catch (error) {
    throw new UsageError(`${output} cannot be written: ${reasonOf(error)}.`)
  }
}
