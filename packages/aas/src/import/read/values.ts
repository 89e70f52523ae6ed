import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { listOf, trimmedOf } from './raw.ts'

/** The attributes that give a ValueOnly form its content, directly or through what they hold. */
const VALUE_ATTRIBUTES = [
  'submodelElements',
  'value',
  'text',
  'keys',
  'min',
  'max',
  'first',
  'second',
  'annotations',
  'statements',
  'globalAssetId',
  'specificAssetIds',
]

/** Whether a submodel or an element holds any value, at any depth. */
export function hasValue(raw: object): boolean {
  // A set, and no recursion: nothing has checked the depth yet, and an object can contain itself.
  const pending = new Set<unknown>([raw])
  for (const value of pending) {
    if (trimmedOf(value)) return true
    if (!isRecord(value)) continue
    for (const member of VALUE_ATTRIBUTES.flatMap((name) => listOf(value[name]))) {
      pending.add(member)
    }
  }
  return false
}
