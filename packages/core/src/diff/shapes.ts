import type {
  EntityObject,
  EntityShape,
  EnumShape,
  Field,
  ObjectShape,
  Shape,
} from '../payload/shape.ts'
import { finding, type Change, type Finding } from './change.ts'
import { pathTo } from './json.ts'
import { compareArrayLimits, compareFacets } from './limits.ts'
import { compareMeanings, compareMemberMeanings, compareTexts } from './meaning.ts'
import { pair, type Sign } from './pairing.ts'
import { SIGNS_OF_RENAMING } from './renaming.ts'
import { compareMembers, compareTypes, compareWithOpen, typeChange } from './values.ts'

/** A place in a payload. */
interface Spot extends Pick<Change, 'path' | 'within'> {
  /** The last field on the way here leads back to an Entity around it. */
  readonly recursive?: boolean
}

type OpenShape = Exclude<Shape, EnumShape>

const openShapeOf = (shape: Shape): OpenShape => (shape.kind === 'enum' ? shape.of : shape)
const variantsOf = ({ object, variants }: EntityShape): readonly EntityObject[] =>
  variants.length ? variants : [object]
const STRUCTURES = {
  text: 'a text in several languages',
  array: 'an array',
  either: 'an Either',
  entity: 'an object',
}
const structureOf = (shape: OpenShape): string =>
  shape.kind === 'scalar' ? `a ${shape.json}` : STRUCTURES[shape.kind]

/** Walks two payloads side by side, and collects what differs. */
export class ShapeComparison {
  readonly #changes = new Map<string, Change>()
  readonly #compared = new Map<ObjectShape, Set<ObjectShape>>()

  get changes(): Change[] {
    return [...this.#changes.values()]
  }

  /** Variants that inherit a Property would each report its changes, so equal changes count once. */
  report({ path, within }: Spot, findings: readonly Finding[]): void {
    for (const { kind, ...rest } of findings) {
      this.#changes.set(JSON.stringify([within, path, rest.message]), {
        kind,
        path,
        ...(within && { within }),
        ...rest,
      })
    }
  }

  objects(before: ObjectShape, after: ObjectShape, spot: Spot): void {
    const partners = this.#compared.get(before) ?? new Set()
    if (spot.recursive && partners.has(after)) return
    this.#compared.set(before, partners.add(after))
    const { pairs, removed } = pair(
      before.fields,
      after.fields,
      ({ key }) => key,
      SIGNS_OF_RENAMING,
    )
    for (const { before: old, after: now } of pairs) this.fields(old, now, spot)
    for (const old of removed) this.fields(old, undefined, spot)
  }

  /** One of the two may be missing. `parent` is the place of their object. */
  fields(before: Field | undefined, after: Field | undefined, parent: Spot): void {
    const field = after ?? before
    if (!field) return
    const spot = {
      ...parent,
      path: pathTo(parent.path, field.key),
      recursive: before?.recursive || after?.recursive,
    }
    if (!before || !after) return this.report(spot, [after ? addition(after) : removal(field)])
    const renamed = before.key !== after.key
    if (renamed)
      this.report(spot, [
        finding('property-renamed', 'both', `The key was ${JSON.stringify(before.key)}.`),
      ])
    if (before.optional && !after.optional)
      this.report(spot, [finding('made-mandatory', 'producers', 'The Property is now mandatory.')])
    if (after.optional && !before.optional)
      this.report(spot, [finding('made-optional', 'consumers', 'The Property is now optional.')])
    this.report(
      spot,
      compareTexts('Property', before.property, after.property, renamed ? 'name' : undefined),
    )
    this.#shapes(before.shape, after.shape, spot)
  }

  #shapes(before: Shape, after: Shape, spot: Spot): void {
    const [old, now] = [openShapeOf(before), openShapeOf(after)]
    if (structureOf(old) !== structureOf(now)) {
      return this.report(spot, [
        finding(
          'structure-changed',
          'both',
          `The value was ${structureOf(old)}, and is now ${structureOf(now)}.`,
        ),
      ])
    }
    if (before.kind === 'enum' && after.kind === 'enum') this.#enumerations(before, after, spot)
    else if (before.kind === 'enum') this.report(spot, compareWithOpen(before, now, 'open'))
    else if (after.kind === 'enum') this.report(spot, compareWithOpen(after, old, 'closed'))
    else this.#open(old, now, spot)
    this.report(spot, compareMeanings(before, after))
  }

  #enumerations(before: EnumShape, after: EnumShape, spot: Spot): void {
    this.report(spot, [...compareMembers(before, after), ...compareMemberMeanings(before, after)])
    // The members are all the values there are, so their type changes no payload.
    if (
      before.of.kind === 'scalar' &&
      after.of.kind === 'scalar' &&
      before.of.type !== after.of.type
    ) {
      this.report(spot, [finding('documentation', 'neither', typeChange(before.of, after.of))])
    }
  }

  #open(before: OpenShape, after: OpenShape, spot: Spot): void {
    if (before.kind === 'scalar' && after.kind === 'scalar') {
      this.report(spot, [...compareTypes(before, after), ...compareFacets(before, after)])
    } else if (before.kind === 'text' && after.kind === 'text') {
      this.report(spot, compareFacets(before, after))
    } else if (before.kind === 'array' && after.kind === 'array') {
      this.report(spot, compareArrayLimits(before, after))
      this.#shapes(before.items, after.items, { ...spot, path: `${spot.path}[*]` })
    } else if (before.kind === 'either' && after.kind === 'either') {
      for (const side of ['left', 'right'] as const)
        this.#shapes(before[side], after[side], { ...spot, path: pathTo(spot.path, side) })
    } else if (before.kind === 'entity' && after.kind === 'entity') {
      this.#entities(before, after, spot)
    }
  }

  /** No payload names its Entity, so a variant under a new name is the one with the same keys, or the only one left. */
  #entities(before: EntityShape, after: EntityShape, spot: Spot): void {
    const keysOf = ({ fields }: EntityObject): string =>
      JSON.stringify(fields.map(({ key }) => key).sort())
    const signs: Sign<EntityObject>[] = [(old, now) => keysOf(old) === keysOf(now), () => true]
    const { pairs, removed } = pair(
      variantsOf(before),
      variantsOf(after),
      ({ owner }) => owner.name,
      signs,
    )
    for (const { before: old, after: now } of pairs) {
      if (old) {
        this.report(spot, compareTexts('Entity', old.owner, now.owner))
        this.objects(old, now, spot)
      } else
        this.report(spot, [
          finding(
            'variant-added',
            'consumers',
            `The value can now be the Entity ${now.owner.name}.`,
          ),
        ])
    }
    this.report(
      spot,
      removed.map(({ owner }) =>
        finding(
          'variant-removed',
          'producers',
          `The value can no longer be the Entity ${owner.name}.`,
        ),
      ),
    )
  }
}

const addition = ({ optional }: Field): Finding =>
  optional
    ? finding('optional-property-added', 'neither', 'An optional Property is new.')
    : finding('mandatory-property-added', 'producers', 'A mandatory Property is new.')

const removal = ({ optional }: Field): Finding =>
  optional
    ? finding('optional-property-removed', 'consumers', 'An optional Property is gone.')
    : finding('mandatory-property-removed', 'consumers', 'A mandatory Property is gone.')
