let timeOuts = 0

export function noteTimeOut(): void {
  timeOuts++
}

/** If this grows during some work, its result depends on the machine, and must not be cached. */
export const countTimeOuts = (): number => timeOuts
