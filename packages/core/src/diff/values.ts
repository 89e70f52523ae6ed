import { canonicalJson } from '../payload/canonical.ts'
import { fits } from '../payload/fits.ts'
import type { EnumMember, EnumShape, ScalarShape, Shape } from '../payload/shape.ts'
import { exactJsonOf } from '../payload/value.ts'
import { canBeCast, scalarIri, SCALARS } from '../vocabulary/datatypes.ts'
import { shortIri } from '../vocabulary/namespaces.ts'
import { breaksOf, describeChange, finding, type Finding } from './change.ts'
import { reachOf } from './limits.ts'

const LARGEST_FLOAT = 3.4028235e38
const MOST_LISTED = 10

function listValues(values: readonly string[]): string {
  const shown = values.slice(0, MOST_LISTED).join(', ')
  const more = values.length - MOST_LISTED
  return more > 0 ? `${shown} and ${more} more` : shown
}

const textOf = ({ value }: EnumMember): string => canonicalJson(exactJsonOf(value))

const valuesOf = ({ members }: EnumShape): Set<string> => new Set(members.map(textOf))

/**
 * Whether the type of `other` has every value of `one`. That holds for more pairs than SAMM can
 * cast: a date is a string in JSON.
 */
function fitsTypeOf(one: ScalarShape, { type }: ScalarShape): boolean {
  if (canBeCast(one.type, type)) return true
  if (one.json !== 'number') return type === 'string'
  const lowest = -reachOf(one, 'min').distance
  const highest = reachOf(one, 'max').distance
  if (type === 'float') return Math.max(-lowest, highest) <= LARGEST_FLOAT
  const { whole, min = -Infinity, max = Infinity } = SCALARS[type]
  if (!whole) return true
  return SCALARS[one.type].whole === true && lowest >= Number(min) && highest <= Number(max)
}

/** For two scalars of one JSON type. */
export function compareTypes(before: ScalarShape, after: ScalarShape): Finding[] {
  if (before.type === after.type) return []
  const kind = canBeCast(before.type, after.type) ? 'type-cast' : 'type-changed'
  const effect = { narrower: !fitsTypeOf(before, after), wider: !fitsTypeOf(after, before) }
  return [finding(kind, breaksOf(effect), describeTypeChange(before, after))]
}

export const describeTypeChange = (before: ScalarShape, after: ScalarShape): string =>
  describeChange('data type', shortIri(scalarIri(before.type)), shortIri(scalarIri(after.type)))

export function compareMembers(before: EnumShape, after: EnumShape): Finding[] {
  return [...compareDefaults(before, after), ...compareValues(valuesOf(before), valuesOf(after))]
}

function compareDefaults(before: EnumShape, after: EnumShape): Finding[] {
  const old = before.defaultMember && textOf(before.defaultMember)
  const now = after.defaultMember && textOf(after.defaultMember)
  if (old === now) return []
  return [finding('default-changed', 'neither', describeChange('default value', old, now))]
}

function compareValues(old: ReadonlySet<string>, now: ReadonlySet<string>): Finding[] {
  const removed = [...old].filter((value) => !now.has(value))
  const added = [...now].filter((value) => !old.has(value))
  const loss = `No longer allowed: ${listValues(removed)}.`
  const gain = `Now allowed: ${listValues(added)}.`
  if (removed.length && added.length) return [finding('values-changed', 'both', `${loss} ${gain}`)]
  if (removed.length) return [finding('values-removed', 'producers', loss)]
  if (added.length) return [finding('values-added', 'consumers', gain)]
  return []
}

/** An Enumeration in one version, and any value of the same JSON type in the other. */
export function compareWithOpen(closed: EnumShape, open: Shape, now: 'closed' | 'open'): Finding[] {
  const values = valuesOf(closed)
  const listsBothBooleans = open.kind === 'scalar' && open.json === 'boolean' && values.size === 2
  const openHasMore = !listsBothBooleans
  const closedHasMore = closed.members.some(({ json }) => !fits(json, open))
  const breaks =
    now === 'closed'
      ? breaksOf({ narrower: openHasMore, wider: closedHasMore })
      : breaksOf({ narrower: closedHasMore, wider: openHasMore })
  const when = now === 'closed' ? 'now' : 'no longer'
  const message = `The values are ${when} limited to ${listValues([...values])}.`
  return [finding(breaks === 'neither' ? 'documentation' : 'constraint-changed', breaks, message)]
}
