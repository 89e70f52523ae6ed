const PAUSE = 80

export interface ProgressLine {
  show(text: string): void
  clear(): void
}

/** One line on standard error that is written over. Where that is no terminal, it shows nothing. */
export function progressLine(stream = process.stderr): ProgressLine {
  let shownAt = 0
  const draw = (text: string): boolean =>
    stream.write(`\r\x1b[2K${text.slice(0, (stream.columns || 80) - 1)}`)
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
