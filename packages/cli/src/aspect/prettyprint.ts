import { isAbsolute } from 'node:path'
import { isSameFile } from '@samm/compiler/disk.ts'
import { UsageError } from '../command.ts'
import { defineAction, outputFlag } from './action.ts'
import { isStandardOutput, writeOutput } from './files.ts'
import { openModel, printFaults } from './model.ts'

export const prettyPrint = defineAction({
  summary: 'Lay out the Turtle in the standard way',
  flags: {
    output: outputFlag,
    overwrite: { names: ['--overwrite', '-w'], help: 'Replace the input file' },
  },
  async run(model, flags) {
    const { output, overwrite } = flags
    const opened = await openModel(model, flags)
    printFaults(opened.diagnostics, flags)
    if (!opened.ok) return 1
    const { library } = opened.value
    const { path, text } = opened.value.file
    const toInput = !isStandardOutput(output) && isSameFile(output, path)
    if (toInput && !overwrite)
      throw new UsageError(`${output} is the input file. To replace it, give --overwrite.`)
    if (overwrite && !toInput && !isStandardOutput(output))
      throw new UsageError('Give --output or --overwrite, but not both.')
    if (overwrite && !isAbsolute(path))
      throw new UsageError(
        `The model comes from GitHub or a custom resolver, so there is no file to overwrite.`,
      )

    const { formatTurtle } = await import('@samm/core/write/format.ts')
    const { formatFile } = await import('@samm/node/rewrite-file.ts')
    const result = overwrite ? await formatFile(path) : formatTurtle({ path, content: text })
    printFaults(result.diagnostics, flags, library)
    if (typeof result.value === 'string') writeOutput(output, result.value)
    return result.ok ? 0 : 1
  },
})
