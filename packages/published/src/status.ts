import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { decode } from '@samm/core/parse/decode.ts'

/** The status in a `metadata.json`. Any word will do, since publishers have their own. */
export function readStatus(metadata: Uint8Array | undefined): string | undefined {
  try {
    const json: unknown = metadata && JSON.parse(decode(metadata).text)
    const status = isRecord(json) ? json.status : undefined
    return typeof status === 'string' && status ? status : undefined
  } catch {
    return undefined
  }
}

const RELEASED = /^(released?|standardi[sz]ed)$/i
const WITHDRAWN = /^(deprecate|invalidate)d?$/i

/** A model without a status gives no cause for a warning. */
export const isUnreleased = (status: string | undefined): status is string =>
  status !== undefined && !RELEASED.test(status)

/** The higher the rank, the better a version serves as the default. */
export function rankOf(status: string | undefined): number {
  if (status === undefined) return 2
  if (RELEASED.test(status)) return 3
  return WITHDRAWN.test(status) ? 0 : 1
}
