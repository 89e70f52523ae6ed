import { printData } from '@samm/compiler/terminal/printing.ts'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'

/** Prints a file's change as a unified diff, which `git apply` takes. */
export function printPatch(path: string, before: string, after: string, context = 3): void {
  const options = { context, headerOptions: FILE_HEADERS_ONLY }
  const [oldName, newName] = [`a/${path}`, `b/${path}`]
  printData(createTwoFilesPatch(oldName, newName, before, after, undefined, undefined, options))
}
