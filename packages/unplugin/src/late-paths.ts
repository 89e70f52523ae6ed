import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const POLL_MS = 200

function touch(file: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, String(Date.now()))
    return true
  } catch {
    return false
  }
}

/**
 * Rolldown cannot watch a path that does not exist, such as a first `samm.config.ts`, or a model folder that a branch lacks.
 * This polls such paths, and starts a build by writing to a file that Rolldown does watch.
 */
export class LatePaths {
  #timer?: NodeJS.Timeout

  /** Gives that file, unless the project is read-only. */
  watch(paths: readonly string[], root: string): string[] {
    this.close()
    const signal = join(root, 'node_modules/.cache/unplugin-samm-watch')
    if (!existsSync(signal) && !touch(signal)) return []

    const missing = paths.filter((path) => !existsSync(path))
    this.#timer = setInterval(() => {
      if (!missing.some((path) => existsSync(path))) return
      this.close()
      touch(signal)
    }, POLL_MS).unref()
    return [realpathSync(signal)]
  }

  close(): void {
    clearInterval(this.#timer)
  }
}
