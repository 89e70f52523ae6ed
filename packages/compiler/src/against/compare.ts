import { diagnostic, inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { catchFaults } from '@samm/core/diagnostics/fail.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { Change } from '@samm/core/diff/change.ts'
import { diffAspects, type AspectDiff } from '@samm/core/diff/diff.ts'
import { judgeChanges } from '@samm/core/diff/verdict.ts'
import type { AspectEntry, Library, ModelFile } from '@samm/core/load/library.ts'
import { compareVersions, type ModelUrn } from '@samm/core/urn/urn.ts'
import { diffOfAddition, diffOfRemoval, isSameAspect } from '@samm/node/diff-models.ts'
import type { Settings } from '../config/settings.ts'
import { selectionOf, type Selection } from '../selection.ts'
import { openRevision } from './revision.ts'
import { openSides, type Sides } from './sides.ts'

export interface RevisionDiff extends AspectDiff {
  /** The Aspect's file, or the one that it had if it is gone. */
  readonly path: string
  /** For an Aspect that keeps its version: the changed files among those that it refers to. */
  readonly through?: readonly string[]
}

/** An Aspect on one of the two sides. */
interface Version extends AspectEntry {
  readonly library: Library
}

const versionsIn = (library: Library): Map<string, Version> =>
  new Map(library.aspects().map((entry) => [String(entry.urn), { ...entry, library }]))

const byVersion = (a: Version, b: Version): number => compareVersions(a.urn.version, b.urn.version)

const inputsOf = async (version: Version): Promise<readonly ModelFile[]> =>
  (await version.library.inputsOf(version)).files

/** Catena-X follows Semantic Versioning, where only a major step may refuse an old payload. */
function withSemanticStep(change: Change): Change {
  const refusesOldPayloads = change.breaks === 'producers' || change.breaks === 'both'
  return refusesOldPayloads ? { ...change, step: 'major' } : change
}

class RevisionComparison {
  readonly #sides: Sides
  readonly #settings: Settings
  readonly #ref: string
  readonly #selection: Selection
  readonly #old: ReadonlyMap<string, Version>
  readonly #now: ReadonlyMap<string, Version>
  /** The versions that the working tree has, and the revision has not. */
  readonly #added: readonly Version[]
  readonly #diagnostics: Diagnostic[]

  constructor(sides: Sides, settings: Settings, ref: string) {
    this.#sides = sides
    this.#settings = settings
    this.#ref = ref
    this.#selection = selectionOf(settings)
    this.#old = versionsIn(sides.old)
    this.#now = versionsIn(sides.now)
    this.#added = [...this.#now.values()].filter(({ urn }) => !this.#old.has(String(urn)))
    this.#diagnostics = [...sides.diagnostics]
  }

  async run(): Promise<Result<RevisionDiff[]>> {
    const { old, now } = this.#sides
    const diffs: RevisionDiff[] = []
    for (const version of this.#now.values()) {
      const diff = (await this.#isChosen(version)) && (await this.#diffOfPresent(version))
      if (diff) diffs.push(diff)
    }

    const unreadable = this.#findUnreadable(now, old)
    this.#diagnostics.push(...unreadable)
    for (const fault of this.#findUnreadable(old, now)) {
      this.#warnOfOld(shownPath(fault.path ?? '', this.#settings.root), fault)
    }

    const succeeded = new Set(this.#added.map((added) => this.#findPredecessor(added)))
    for (const [urn, version] of this.#old) {
      // A file that cannot be read may still hold what seems to be gone.
      const mayBeThere = unreadable.some(({ path }) => path === version.file.path)
      if (this.#now.has(urn) || mayBeThere || !(await this.#isChosen(version))) continue
      if (!succeeded.has(version)) diffs.push(this.#diffOfGone(version))
    }
    return success(diffs, inOrder(this.#diagnostics))
  }

  /** To name a shared model is to ask about the Aspects that use it. */
  async #isChosen(version: Version): Promise<boolean> {
    const { urn, file } = version
    if (file.dependency || !this.#selection.hasAspect(urn, file.path)) return false
    return (await inputsOf(version)).some(({ path }) => this.#sides.chosen.has(path))
  }

  /** The faults that may hide an Aspect of one side, unless the other side has the same file. */
  #findUnreadable(library: Library, other: Library): Diagnostic[] {
    const known = new Set(other.files.map(({ hash }) => hash))
    const changed = library.files.filter(({ hash }) => !known.has(hash)).map(({ path }) => path)
    const paths = new Set(changed.filter((path) => this.#sides.chosen.has(path)))
    return library
      .unreadable()
      .filter(isError)
      .filter(({ path = '' }) => paths.has(path) && this.#selection.hasFile(path))
  }

  /** The nearest lower version. The revision's counts, where both sides have it. */
  #findPredecessor(version: Version): Version | undefined {
    const lower = [...this.#old.values(), ...this.#added].filter(
      (other) => isSameAspect(other.urn, version.urn) && byVersion(other, version) < 0,
    )
    return lower.sort(byVersion).at(-1)
  }

  async #diffOfPresent(version: Version): Promise<RevisionDiff | undefined> {
    const { path } = version.file
    const earlier = this.#old.get(String(version.urn))
    if (!earlier) {
      const diff = await this.#compare(this.#findPredecessor(version), version)
      return diff && { ...diff, path }
    }

    const before = await inputsOf(earlier)
    const after = await inputsOf(version)
    const known = new Set(before.map(({ hash }) => hash))
    const changed = after.filter(({ hash }) => !known.has(hash)).map((file) => file.path)
    if (!changed.length && before.length === after.length) {
      const { urn } = version
      const verdict = judgeChanges([], urn.version, urn.version)
      return { old: String(urn), new: String(urn), ...verdict, path }
    }
    const diff = await this.#compare(earlier, version)
    return diff && { ...diff, path, through: changed.filter((each) => each !== path) }
  }

  async #compare(old: Version | undefined, now: Version): Promise<AspectDiff | undefined> {
    const after = await now.library.loadAspect(now)
    this.#diagnostics.push(...after.diagnostics.filter(isError))
    if (!after.ok) return undefined
    if (!old) return diffOfAddition(now.urn)
    const before = await old.library.loadAspect(old)
    if (!before.ok) {
      this.#warnOfOld(String(now.urn), before.diagnostics.find(isError))
      return undefined
    }
    const diff = diffAspects(before.value, after.value)
    if (this.#settings.preset !== 'catena-x') return diff
    const changes = diff.changes.map(withSemanticStep)
    return { ...diff, ...judgeChanges(changes, old.urn.version, now.urn.version) }
  }

  /** Only a major version of the namespace that comes with the removal announces it. */
  #diffOfGone({ urn, file }: Version): RevisionDiff {
    const findNewest = (versions: Iterable<Version>): ModelUrn | undefined =>
      [...versions]
        .filter((each) => each.urn.namespace === urn.namespace)
        .sort(byVersion)
        .at(-1)?.urn
    const before = findNewest(this.#old.values()) ?? urn
    const after = findNewest(this.#added) ?? before
    return { ...diffOfRemoval(before, after.version), old: String(urn), path: file.path }
  }

  /** A change that mends a model must be able to pass. */
  #warnOfOld(what: string, fault: Diagnostic | undefined): void {
    const reason = 'the earlier model cannot be loaded'
    const data = { what, ref: this.#ref, reason, detail: fault?.message }
    this.#diagnostics.push(diagnostic('not-compared', data))
  }
}

/**
 * Compares the models of the working tree with those of a git revision. It fails only if there is
 * nothing to compare. The faults of models are among the diagnostics of a success.
 */
export function diffAgainst(ref: string, settings: Settings): Promise<Result<RevisionDiff[]>> {
  return catchFaults(async () => {
    const sides = await openSides(settings, await openRevision(ref, settings.root))
    if (sides.diagnostics.some(isError)) return failure(sides.diagnostics)
    if (sides.chosen.size) return new RevisionComparison(sides, settings, ref).run()
    return failure([diagnostic('nothing-to-compare', { location: settings.models.join(', ') })])
  })
}
