import type { ExitCode } from '../command.ts'

export const help = ''

export function run(_args: readonly string[]): Promise<ExitCode> {
  throw new Error('not built yet')
}
