import { LATEST_VERSION } from '@samm/core/vocabulary/namespaces.ts'
import { migrateFile } from '@samm/node/rewrite-file.ts'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { parseArguments } from '../arguments.ts'
import type { ExitCode } from '../command.ts'
import { FILE_FLAGS, FILE_FLAGS_HELP, rewriteProject } from '../rewriting.ts'

export const help = `Usage: sammc migrate [models...] [flags]

Brings model files from BAMM or an older SAMM to SAMM ${LATEST_VERSION}, and lists those that it changed. The rest of their text stays.
The models are folders or files. Default: the option "models", or aspect-models. Packages and zips are never changed.

  --dry-run           Changes nothing, and prints a unified diff
${FILE_FLAGS_HELP}`

const patchOf = (path: string, before: string, after: string): string =>
  createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  })

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = parseArguments(args, { 'dry-run': 'switch', ...FILE_FLAGS })
  const dryRun = flags['dry-run']
  const { failed } = await rewriteProject(words, flags, {
    rewrite: (path) => migrateFile(path, { dryRun }),
    show: ({ before, after }, path) =>
      process.stdout.write(dryRun ? patchOf(path, before, after) : `${path}\n`),
    summary: (files) =>
      `${dryRun ? 'Would migrate' : 'Migrated'} ${files} to SAMM ${LATEST_VERSION}.`,
  })
  return failed ? 1 : 0
}
