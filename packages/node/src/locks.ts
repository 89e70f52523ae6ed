// On Windows, a virus scanner, an indexer or a watcher holds each new file open for a moment, and
// until then it can be neither replaced nor removed. The same holds under WSL and Docker.

/** In milliseconds. Together they are a little over a second. */
const PAUSES = [5, 10, 20, 40, 80, 160, 320, 640]

/** After one file has stayed locked, the next thousand of a build must not each cost a second. */
const IMPATIENT_FOR = 5000

let impatientUntil = 0

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code

function mayBeLock(error: unknown): boolean {
  const code = codeOf(error)
  return code === 'EPERM' || code === 'EBUSY' || (code === 'EACCES' && process.platform === 'win32')
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Tries a change of the disk again while its file seems to be locked. */
export function retryWhileLocked(change: () => void): void {
  const isPatient = performance.now() >= impatientUntil
  const pauses = PAUSES.slice(0, isPatient ? undefined : 2)
  for (;;) {
    try {
      return change()
    } catch (error) {
      if (!mayBeLock(error)) throw error
      const pause = pauses.shift()
      if (pause === undefined) {
        if (isPatient) impatientUntil = performance.now() + IMPATIENT_FOR
        throw error
      }
      sleep(pause)
    }
  }
}
