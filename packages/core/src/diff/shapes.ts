import { getOrCreate } from '../common/maps.ts'
import type { EntityObject, EnumShape, Field, ObjectShape, Shape } from '../payload/shape.ts'
import { choicesOf } from '../payload/variants.ts'
import { documentationChange, finding, type Change, type Finding } from './change.ts'
import { pathTo } from './json.ts'
import { compareArrayLimits, compareFacets, compareRanges } from './limits.ts'
import { compareMeanings, compareMemberMeanings, compareTexts } from './meaning.ts'
import { matchBy, pairUp } from './pairing.ts'
import { RENAMING_MATCHERS } from './renaming.ts'
import { compareMembers, compareTypes, compareWithOpen, describeTypeChange } from './values.ts'

/** A position in a payload. */
export interface Position extends Pick<Change, 'path' | 'within'> {
  /** The last field on the way here leads back to an Entity around it. */
  readonly recursive?: boolean
}

/** A shape whose values are not listed. */
type OpenShape = Exclude<Shape, EnumShape>

const openShapeOf = (shape: Shape): OpenShape => (shape.kind === 'enum' ? shape.of : shape)

const STRUCTURES = {
  text: 'a text in several languages',
  array: 'an array',
  either: 'an Either',
  entity: 'an object',
}

const structureOf = (shape: OpenShape): string =>
  shape.kind === 'scalar' ? `a ${shape.json}` : STRUCTURES[shape.kind]

/**
 * No payload names its Entity, so a variant under a new name is the one with the same keys, or the
 * only one left.
 */
const VARIANT_MATCHERS = [
  matchBy<EntityObject>(({ fields }) => [JSON.stringify(fields.map(({ key }) => key).sort())]),
  matchBy<EntityObject>(() => ['any']),
]

/**
 * A shared Entity or Either is reported at every path that leads to it, and those can double at
 * each level. Past this many findings, it is reported at the first only.
 */
const MOST_FINDINGS = 10_000

/** Walks two payloads side by side, and collects what differs. */
export class ShapeComparison {
  readonly #changes = new Map<string, Change>()
  readonly #compared = new Map<ObjectShape, Set<ObjectShape>>()
  /** For each pair of shapes that has been compared, whether they differ. */
  readonly #outcomes = new Map<Shape, Map<Shape, boolean>>()
  readonly #recursiveOutcomes = new Map<Shape, Map<Shape, boolean>>()
  #findingCount = 0

  get changes(): Change[] {
    return [...this.#changes.values()]
  }

  /**
   * Variants that inherit a Property would each report its changes, so equal changes count once.
   */
  report({ path, within }: Position, findings: readonly Finding[]): void {
    this.#findingCount += findings.length
    for (const { kind, ...rest } of findings) {
      const identity = JSON.stringify([within, path, rest.message])
      this.#changes.set(identity, { kind, path, ...(within && { within }), ...rest })
    }
  }

  compareObjects(before: ObjectShape, after: ObjectShape, at: Position): void {
    const partners = getOrCreate(this.#compared, before, () => new Set())
    if (at.recursive && partners.has(after)) return
    partners.add(after)
    const { pairs, removed } = pairUp(
      before.fields,
      after.fields,
      ({ key }) => key,
      RENAMING_MATCHERS,
    )
    for (const pair of pairs) this.compareFields(pair.before, pair.after, at)
    for (const field of removed) this.compareFields(field, undefined, at)
  }

  /** One of the two may be missing. `parent` is the position of their object. */
  compareFields(before: Field | undefined, after: Field | undefined, parent: Position): void {
    const field = after ?? before
    if (!field) return
    const recursive = before?.recursive || after?.recursive
    const at = { ...parent, path: pathTo(parent.path, field.key), recursive }
    if (!before) return this.report(at, [additionOf(field)])
    if (!after) return this.report(at, [removalOf(field)])
    this.report(at, compareUses(before, after))
    this.#compareShapes(before.shape, after.shape, at)
  }

  #compareShapes(before: Shape, after: Shape, at: Position): void {
    // A recursion is cut short, so its outcome says nothing of the same shapes elsewhere.
    const known = at.recursive ? this.#recursiveOutcomes : this.#outcomes
    const outcomes = getOrCreate(known, before, () => new Map())
    const differed = outcomes.get(after)
    if (differed === false || (differed && this.#findingCount > MOST_FINDINGS)) return
    const countBefore = this.#findingCount
    this.#findDifferences(before, after, at)
    outcomes.set(after, this.#findingCount > countBefore)
  }

  #findDifferences(before: Shape, after: Shape, at: Position): void {
    const old = openShapeOf(before)
    const now = openShapeOf(after)
    if (structureOf(old) !== structureOf(now)) {
      const message = `The value was ${structureOf(old)}, and is now ${structureOf(now)}.`
      return this.report(at, [finding('structure-changed', 'both', message)])
    }
    if (before.kind === 'enum' && after.kind === 'enum') {
      this.report(at, compareEnumerations(before, after))
    } else if (before.kind === 'enum') {
      this.report(at, compareWithOpen(before, now, 'open'))
    } else if (after.kind === 'enum') {
      this.report(at, compareWithOpen(after, old, 'closed'))
    } else {
      this.#compareOpenShapes(old, now, at)
    }
    this.report(at, compareMeanings(before, after))
  }

  #compareOpenShapes(before: OpenShape, after: OpenShape, at: Position): void {
    if (before.kind === 'scalar' && after.kind === 'scalar') {
      this.report(at, compareTypes(before, after))
      this.report(at, compareRanges(before, after))
      this.report(at, compareFacets(before, after))
    } else if (before.kind === 'text' && after.kind === 'text') {
      this.report(at, compareFacets(before, after))
    } else if (before.kind === 'array' && after.kind === 'array') {
      this.report(at, compareArrayLimits(before, after))
      this.#compareShapes(before.items, after.items, { ...at, path: `${at.path}[*]` })
    } else if (before.kind === 'either' && after.kind === 'either') {
      this.#compareShapes(before.left, after.left, { ...at, path: pathTo(at.path, 'left') })
      this.#compareShapes(before.right, after.right, { ...at, path: pathTo(at.path, 'right') })
    } else if (before.kind === 'entity' && after.kind === 'entity') {
      this.#compareVariants(choicesOf(before), choicesOf(after), at)
    }
  }

  #compareVariants(old: readonly EntityObject[], now: readonly EntityObject[], at: Position): void {
    const { pairs, removed } = pairUp(old, now, ({ owner }) => owner.name, VARIANT_MATCHERS)
    for (const { before, after } of pairs) {
      if (before) {
        this.report(at, compareTexts('Entity', before.owner, after.owner))
        this.compareObjects(before, after, at)
      } else {
        const message = `The value can now be the Entity ${after.owner.name}.`
        this.report(at, [finding('variant-added', 'consumers', message)])
      }
    }
    for (const { owner } of removed) {
      const message = `The value can no longer be the Entity ${owner.name}.`
      this.report(at, [finding('variant-removed', 'producers', message)])
    }
  }
}

/** What differs between two fields, apart from their values. */
function compareUses(before: Field, after: Field): Finding[] {
  const findings: Finding[] = []
  const isRenamed = before.key !== after.key
  if (isRenamed) {
    findings.push(finding('property-renamed', 'both', `The key was ${JSON.stringify(before.key)}.`))
  }
  if (before.optional && !after.optional) {
    findings.push(finding('made-mandatory', 'producers', 'The Property is now mandatory.'))
  }
  if (after.optional && !before.optional) {
    findings.push(finding('made-optional', 'consumers', 'The Property is now optional.'))
  }
  const ignored = isRenamed ? 'name' : undefined
  return [...findings, ...compareTexts('Property', before.property, after.property, ignored)]
}

function compareEnumerations(before: EnumShape, after: EnumShape): Finding[] {
  const findings = [...compareMembers(before, after), ...compareMemberMeanings(before, after)]
  const old = before.of
  const now = after.of
  // The members are all the values there are, so their type changes no payload.
  if (old.kind === 'scalar' && now.kind === 'scalar' && old.type !== now.type) {
    findings.push(documentationChange(describeTypeChange(old, now)))
  }
  return findings
}

const additionOf = ({ optional }: Field): Finding =>
  optional
    ? finding('optional-property-added', 'neither', 'An optional Property is new.')
    : finding('mandatory-property-added', 'producers', 'A mandatory Property is new.')

const removalOf = ({ optional }: Field): Finding =>
  optional
    ? finding('optional-property-removed', 'consumers', 'An optional Property is gone.')
    : finding('mandatory-property-removed', 'consumers', 'A mandatory Property is gone.')
