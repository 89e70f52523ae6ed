import { UsageError } from '../command.ts'
import { writeFlags } from '../edit/flags.ts'
import { defineAction } from './action.ts'

export const editNewVersion = defineAction({
  summary: 'Copy a file or a namespace into its next version',
  flags: {
    major: { names: ['--major'], help: '1.2.3 becomes 2.0.0' },
    minor: { names: ['--minor'], help: '1.2.3 becomes 1.3.0' },
    micro: { names: ['--micro'], help: '1.2.3 becomes 1.2.4' },
    ...writeFlags,
  },
  async run(model, flags) {
    const { VERSION_STEPS } = await import('@samm/core/edit/new-version.ts')
    const [step, another] = VERSION_STEPS.filter((each) => flags[each])
    if (!step || another) throw new UsageError('Give one of --major, --minor and --micro.')
    const { writeNewVersion } = await import('../edit/new-version.ts')
    return writeNewVersion(model, step, flags)
  },
})
