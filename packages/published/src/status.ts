import { isReleased, isWithdrawn } from '@samm/core/resolve/companions.ts'

/** A model without a status gives no cause for a warning. */
export const isUnreleased = (status: string | undefined): status is string =>
  status !== undefined && !isReleased(status)

/** The higher the rank, the better a version serves as the default. */
export function rankOf(status: string | undefined): number {
  if (status === undefined) return 2
  if (isReleased(status)) return 3
  return isWithdrawn(status) ? 0 : 1
}
