import { magnitudeOf } from '../../payload/order.ts'
import type { Facets } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import type { ValueRequest } from './request.ts'
import { SECOND, TIME_SCALES, YEAR } from './time-scales.ts'

/** Dates, times or durations to try, the most believable first. Nothing for another type. */
export function* suggestTimes(
  type: ScalarName,
  facets: Facets,
  { random, variation }: ValueRequest,
): Generator<string> {
  const scale = TIME_SCALES[type]
  if (!scale) return
  const { step, usual, unit, spell } = scale
  const min = facets.min ? magnitudeOf(facets.min.value, type) * unit : -Infinity
  const max = facets.max ? magnitudeOf(facets.max.value, type) * unit : Infinity

  // The usual range, moved and cut to lie within the bounds.
  const width = (usual.max - usual.min) * Math.min(1 + variation, 5000)
  const low = Math.max(min, Math.min(usual.min, max - width))
  const high = Math.min(max, low + width)
  for (const precision of [step, step, step, step, SECOND, SECOND, 1]) {
    const milliseconds = low + random.fraction() * (high - low)
    yield* spell(Math.round(milliseconds / precision) * precision)
  }

  // What is left is a range with few values.
  const nearBounds = [Math.round((min + max) / 2), min + step, max - step, min + YEAR, max - YEAR]
  yield* nearBounds.filter(Number.isFinite).flatMap(spell)
  if (facets.min) yield String(facets.min.value)
  if (facets.max) yield String(facets.max.value)
}
