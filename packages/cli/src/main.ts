import { UsageError, type Command, type ExitCode } from './command.ts'

// Each command is loaded only when it is called, which keeps the start short.
const commands: Readonly<Record<string, () => Promise<Command>>> = {
  build: () => import('./commands/build.ts'),
  validate: () => import('./commands/validate.ts'),
  format: () => import('./commands/format.ts'),
  migrate: () => import('./commands/migrate.ts'),
  diff: () => import('./commands/diff.ts'),
  verify: () => import('./commands/verify.ts'),
  init: () => import('./commands/init.ts'),
  aspect: () => import('./commands/aspect.ts'),
  aas: () => import('./commands/aas.ts'),
}

async function main([name = '', ...args]: readonly string[]): Promise<ExitCode> {
  try {
    if (!Object.hasOwn(commands, name)) throw new UsageError(`There is no command "${name}".`)
    const command = await commands[name]!()
    if (!args.includes('--help') && !args.includes('-h')) return await command.run(args)
    process.stdout.write(command.help)
    return 0
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    process.stderr.write(`${error.message}\n`)
    return 2
  }
}

process.exitCode = await main(process.argv.slice(2))
