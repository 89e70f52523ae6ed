import { compareVersions } from '../urn/urn.ts'
import { combineBreaks, type Breaks, type Change, type VersionStep } from './change.ts'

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

const exceeds = (step: VersionStep, other: VersionStep): boolean =>
  BY_SIZE.indexOf(step) > BY_SIZE.indexOf(other)

function parseVersion(version: string): { major: number; minor: number; patch: number } {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number)
  return { major, minor, patch }
}

function stepBetween(before: string, after: string): VersionStep {
  if (compareVersions(before, after) >= 0) return 'none'
  const old = parseVersion(before)
  const now = parseVersion(after)
  if (old.major !== now.major) return 'major'
  return old.minor !== now.minor ? 'minor' : 'patch'
}

function raise(version: string, step: VersionStep): string {
  const { major, minor, patch } = parseVersion(version)
  switch (step) {
    case 'major':
      return `${major + 1}.0.0`
    case 'minor':
      return `${major}.${minor + 1}.0`
    case 'patch':
      return `${major}.${minor}.${patch + 1}`
    case 'none':
      return version
  }
}

export function judgeChanges(changes: readonly Change[], before: string, after: string): Verdict {
  const neededStep = BY_SIZE.findLast((size) => changes.some(({ step }) => step === size)) ?? 'none'
  const actualStep = stepBetween(before, after)
  return {
    breaks: combineBreaks(changes),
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
