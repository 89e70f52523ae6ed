import { readFile } from 'node:fs/promises'
import { reasonOf } from '@samm/compiler/disk.ts'
import { printData, printMessage } from '@samm/compiler/terminal/printing.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { UsageError } from '../command.ts'

/** The text of the file that a flag names, if it was given. */
export async function readFlagFile(
  flag: string,
  path: string | undefined,
): Promise<string | undefined> {
  if (!path) return undefined
  try {
    const { text, encoding } = decode(await readFile(path))
    if (encoding === 'windows-1252')
      printMessage(
        `${path} is not UTF-8, and is read as Windows-1252. If that is wrong, save it as UTF-8.`,
      )
    return text
  } catch (error) {
    throw new UsageError(`The file ${path} of ${flag} cannot be read: ${reasonOf(error)}.`)
  }
}

export const isStandardOutput = (output: string | undefined): output is undefined | '-' =>
  output === undefined || output === '-'

/** As with a shell's `>`, a pipe or a device will do too. */
export async function writeOutput(
  output: string | undefined,
  content: string | Uint8Array,
): Promise<void> {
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
