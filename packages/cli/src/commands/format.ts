import { formatFile } from '@samm/node/rewrite-file.ts'
import { parseArguments } from '../arguments.ts'
import type { ExitCode } from '../command.ts'
import { FILE_FLAGS, FILE_FLAGS_HELP, rewriteProject } from '../rewriting.ts'

export const help = `Usage: sammc format [models...] [flags]

Rewrites model files in one layout, and lists those that it changed. Comments, the order of elements and the SAMM version stay.
The models are folders or files. Default: the option "models", or aspect-models. Packages and zips are never changed.

  --check             Changes nothing. Lists the files that are not formatted, and fails if there is one
${FILE_FLAGS_HELP}`

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = parseArguments(args, { check: 'switch', ...FILE_FLAGS })
  const { changed, failed } = await rewriteProject(words, flags, {
    rewrite: (path) => formatFile(path, { dryRun: flags.check }),
    show: (_, path) => process.stdout.write(`${path}\n`),
    summary: (files) => (flags.check ? `Would format ${files}.` : `Formatted ${files}.`),
  })
  return failed || (flags.check && changed) ? 1 : 0
}
