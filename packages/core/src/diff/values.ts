import { fits } from '../payload/fits.ts'
import type { EnumShape, ScalarShape, Shape } from '../payload/shape.ts'
import { canBeCast, scalarIri, SCALARS } from '../vocabulary/datatypes.ts'
import { shortIri } from '../vocabulary/namespaces.ts'
import { breaksOf, changed, finding, type Finding } from './change.ts'
import { canonical } from './json.ts'
import { reachOf } from './limits.ts'

const LARGEST_FLOAT = 3.4028235e38
const MOST_LISTED = 10

function listed(values: readonly string[]): string {
  const more = values.length - MOST_LISTED
  return values.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

const valuesOf = ({ members }: EnumShape): Set<string> =>
  new Set(members.map(({ json }) => canonical(json)))

/** Whether the type of `other` has every value of `one`. That holds for more pairs than SAMM can cast: a date is a string in JSON. */
function fitsTypeOf(one: ScalarShape, { type }: ScalarShape): boolean {
  if (canBeCast(one.type, type)) return true
  if (one.json !== 'number') return type === 'string'
  const { whole, min = -Infinity, max = Infinity } = SCALARS[type]
  const [down, up] = [reachOf(one, 'min').distance, reachOf(one, 'max').distance]
  if (type === 'float') return Math.max(down, up) <= LARGEST_FLOAT
  return !whole || (SCALARS[one.type].whole === true && -down >= Number(min) && up <= Number(max))
}

/** For two scalars of one JSON type. */
export function compareTypes(before: ScalarShape, after: ScalarShape): Finding[] {
  if (before.type === after.type) return []
  const breaks = breaksOf(!fitsTypeOf(before, after), !fitsTypeOf(after, before))
  return [
    finding(
      canBeCast(before.type, after.type) ? 'type-cast' : 'type-changed',
      breaks,
      typeChange(before, after),
    ),
  ]
}

export const typeChange = (before: ScalarShape, after: ScalarShape): string =>
  changed('data type', shortIri(scalarIri(before.type)), shortIri(scalarIri(after.type)))

export function compareMembers(before: EnumShape, after: EnumShape): Finding[] {
  const [old, now] = [valuesOf(before), valuesOf(after)]
  const [removed, added] = [
    [...old].filter((value) => !now.has(value)),
    [...now].filter((value) => !old.has(value)),
  ]
  const [oldDefault, newDefault] = [before, after].map(
    ({ defaultMember }) => defaultMember && canonical(defaultMember.json),
  )
  const findings =
    oldDefault === newDefault
      ? []
      : [finding('default-changed', 'neither', changed('default value', oldDefault, newDefault))]
  if (removed.length && added.length)
    findings.push(
      finding(
        'values-changed',
        'both',
        `No longer allowed: ${listed(removed)}. Now allowed: ${listed(added)}.`,
      ),
    )
  else if (removed.length)
    findings.push(finding('values-removed', 'producers', `No longer allowed: ${listed(removed)}.`))
  else if (added.length)
    findings.push(finding('values-added', 'consumers', `Now allowed: ${listed(added)}.`))
  return findings
}

/** An Enumeration in one version, and any value of the same JSON type in the other. */
export function compareWithOpen(closed: EnumShape, open: Shape, now: 'closed' | 'open'): Finding[] {
  const values = valuesOf(closed)
  const openHasMore = !(open.kind === 'scalar' && open.json === 'boolean' && values.size === 2)
  const closedHasMore = !closed.members.every(({ json }) => fits(json, open))
  const breaks =
    now === 'closed' ? breaksOf(openHasMore, closedHasMore) : breaksOf(closedHasMore, openHasMore)
  const message = `The values are ${now === 'closed' ? 'now' : 'no longer'} limited to ${listed([...values])}.`
  return [finding(breaks === 'neither' ? 'documentation' : 'constraint-changed', breaks, message)]
}
