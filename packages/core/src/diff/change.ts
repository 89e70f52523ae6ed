/**
 * Whom a change breaks. Producers: a payload of the old version may not fit the new one. Consumers:
 * a payload of the new version may hold what a reader of the old one does not expect, or lack what
 * it does.
 */
export type Breaks = 'neither' | 'producers' | 'consumers' | 'both'

export type VersionStep = 'none' | 'patch' | 'minor' | 'major'

/**
 * The smallest step for each kind of change, after the specification's appendix "Model Evolution":
 * a patch for what it calls safe, a minor step for what is unsafe, and a major one where the
 * payload no longer stands for the same data.
 */
const STEPS = {
  documentation: 'patch',
  'aspect-added': 'patch',
  'aspect-removed': 'major',
  'operation-added': 'patch',
  'operation-removed': 'major',
  'event-added': 'patch',
  'event-removed': 'major',
  'optional-property-added': 'patch',
  'mandatory-property-added': 'minor',
  'optional-property-removed': 'minor',
  'mandatory-property-removed': 'major',
  'property-renamed': 'minor',
  'made-optional': 'patch',
  'made-mandatory': 'minor',
  'type-cast': 'patch',
  'type-changed': 'minor',
  'structure-changed': 'major',
  'unit-changed': 'major',
  'values-removed': 'patch',
  'values-added': 'minor',
  'values-changed': 'minor',
  'default-changed': 'patch',
  'constraint-changed': 'minor',
  'variant-removed': 'minor',
  'variant-added': 'minor',
} as const satisfies Record<string, VersionStep>

export type ChangeKind = keyof typeof STEPS

export interface Change {
  readonly kind: ChangeKind
  /**
   * A JSONPath, such as `$.parts[*].weight`. It has the keys of the new version, except for a key
   * that is gone.
   */
  readonly path: string
  /** Set where the path is not in the Aspect's own payload, such as `input of limitSpeed`. */
  readonly within?: string
  readonly message: string
  readonly breaks: Breaks
  /** The smallest version step that this change allows. */
  readonly step: Exclude<VersionStep, 'none'>
}

/** A change, before it is known where it is. */
export type Finding = Omit<Change, 'path' | 'within'>

export const finding = (kind: ChangeKind, breaks: Breaks, message: string): Finding => ({
  kind,
  message,
  breaks,
  step: STEPS[kind],
})

/** A change that reaches no payload. */
export const documentationChange = (message: string): Finding =>
  finding('documentation', 'neither', message)

/** What a change does to the set of allowed values. */
export interface Effect {
  /** Some old value is no longer allowed. */
  readonly narrower: boolean
  /** Some new value was not allowed before. */
  readonly wider: boolean
}

export function breaksOf({ narrower, wider }: Effect): Breaks {
  if (narrower && wider) return 'both'
  if (narrower) return 'producers'
  return wider ? 'consumers' : 'neither'
}

export function combineBreaks(changes: readonly Finding[]): Breaks {
  const isBroken = (side: Breaks): boolean =>
    changes.some(({ breaks }) => breaks === side || breaks === 'both')
  return breaksOf({ narrower: isBroken('producers'), wider: isBroken('consumers') })
}

/** Says what happened to something that either version may lack. */
export function describeChange(
  what: string,
  before: string | number | undefined,
  after: string | number | undefined,
): string {
  if (before === undefined) return `The ${what} ${after} is new.`
  if (after === undefined) return `The ${what} ${before} is gone.`
  return `The ${what} changed from ${before} to ${after}.`
}
