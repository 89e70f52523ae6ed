import { printable } from '@samm/core/diagnostics/printable.ts'

/** The least time between two updates, in milliseconds. */
const PAUSE = 80

const ERASE_LINE = '\r\x1b[2K'

export interface ProgressLine {
  show(text: string): void
  clear(): void
}

/** One line on standard error that is written over. Where that is no terminal, it shows nothing. */
export function progressLine(stream = process.stderr): ProgressLine {
  let shownAt = 0
  function draw(text: string): void {
    const width = stream.columns || 80
    stream.write(ERASE_LINE + printable(text).slice(0, width - 1))
  }
  return {
    show(text) {
      if (!stream.isTTY || process.env.TERM === 'dumb' || Date.now() - shownAt < PAUSE) return
      shownAt = Date.now()
      draw(text)
    },
    clear() {
      if (shownAt) draw('')
      shownAt = 0
    },
  }
}

/** Shows a progress line while the work runs. */
export function withProgress<T>(
  work: (onProgress: (text: string) => void) => Promise<T>,
): Promise<T> {
  const progress = progressLine()
  return work(progress.show).finally(progress.clear)
}
