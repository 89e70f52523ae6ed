import type { Flags } from '../esmf-flags.ts'

/** ESMF's flags for each command that writes models. */
export const writeFlags = {
  dryRun: {
    names: ['--dry-run'],
    help: 'Only list the changes. With --details, show them as a diff',
  },
  force: { names: ['--force'], help: 'Overwrite files that exist' },
} as const satisfies Flags
