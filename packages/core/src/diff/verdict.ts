import { compareVersions } from '../urn/urn.ts'
import { allBreaks, type Breaks, type Change, type VersionStep } from './change.ts'

export interface Verdict {
  readonly changes: readonly Change[]
  readonly breaks: Breaks
  /** The smallest step that is right for all the changes. */
  readonly neededStep: VersionStep
  /** The step that the version numbers make. It is `none` if the new one is not higher. */
  readonly actualStep: VersionStep
  /** The old version, raised by `neededStep`. */
  readonly lowestVersion: string
  readonly versionTooLow: boolean
  /** A change breaks someone, and needs a larger step than the version numbers make. */
  readonly unannounced: boolean
}

const BY_SIZE: readonly VersionStep[] = ['none', 'patch', 'minor', 'major']
const BY_POSITION: readonly VersionStep[] = ['major', 'minor', 'patch']

const exceeds = (step: VersionStep, other: VersionStep): boolean =>
  BY_SIZE.indexOf(step) > BY_SIZE.indexOf(other)
const partsOf = (version: string): number[] => version.split('.').map(Number)

function stepBetween(before: string, after: string): VersionStep {
  if (compareVersions(before, after) >= 0) return 'none'
  return BY_POSITION[partsOf(before).findIndex((part, index) => part !== partsOf(after)[index])]!
}

function raise(version: string, step: VersionStep): string {
  const position = BY_POSITION.indexOf(step)
  return position < 0
    ? version
    : partsOf(version)
        .map((part, index) => (index < position ? part : index === position ? part + 1 : 0))
        .join('.')
}

export function verdictOn(changes: readonly Change[], before: string, after: string): Verdict {
  const neededStep = BY_SIZE.findLast((size) => changes.some(({ step }) => step === size)) ?? 'none'
  const actualStep = stepBetween(before, after)
  return {
    breaks: allBreaks(changes),
    neededStep,
    actualStep,
    lowestVersion: raise(before, neededStep),
    versionTooLow: exceeds(neededStep, actualStep),
    unannounced: changes.some(
      ({ breaks, step }) => breaks !== 'neither' && exceeds(step, actualStep),
    ),
    changes,
  }
}
