import { blocksBuild, diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Aspect, ComplexType } from '../model/elements.ts'
import { objectOf, payloadOf } from '../payload/payload.ts'
import { sizeOf } from '../payload/size.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { checkRecursion } from './recursion.ts'

/** The rules about an Aspect's payload as a whole: it ends, and is not too large. */
export function checkPayload(aspect: Aspect): Diagnostic[] {
  const faults = checkRecursion(payloadOf(aspect))
  return faults.some(blocksBuild) ? faults : [...faults, ...checkSize(aspect)]
}

function checkSize(aspect: Aspect): Diagnostic[] {
  const data = {
    what: `The number of values in the expanded payload of :${aspect.name}`,
    limit: LIMITS.payloadSize,
  }
  return sizeOf(payloadOf(aspect)) > LIMITS.payloadSize
    ? [diagnostic('limit', data, { ...aspect.place, element: aspect.urn })]
    : []
}

export const isTooLarge = (entity: ComplexType): boolean =>
  sizeOf({ root: objectOf(entity), operations: [], events: [] }) > LIMITS.payloadSize
