import { printable } from '../outline/markup.ts'

export interface Font {
  readonly size: number
  readonly bold?: boolean
}

const FIRST_PRINTABLE = 32

// The widths of the printable ASCII characters, in hundredths of the font size. Arimo, Arial,
// Helvetica and Liberation Sans share them.
const REGULAR = [
  28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
  56, 56, 28, 28, 59, 59, 59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78,
  67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56,
  56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
]
const BOLD = [
  28, 34, 48, 56, 56, 89, 73, 24, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
  56, 56, 34, 34, 59, 59, 59, 62, 98, 73, 73, 73, 73, 67, 62, 78, 73, 28, 56, 73, 62, 84, 73, 78,
  67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 34, 28, 34, 59, 56, 34, 56, 62, 56, 62, 56, 34, 62,
  62, 28, 28, 56, 28, 89, 62, 62, 62, 62, 39, 56, 34, 62, 56, 78, 56, 56, 50, 39, 28, 39, 59,
]

/**
 * An accented letter is as wide as its base. Other characters get a generous guess, since the
 * reader's fonts are unknown.
 */
function guessWidth(character: string, widths: readonly number[]): number {
  if (/\p{Extended_Pictographic}/u.test(character)) return 130
  const ofBase = widths[character.normalize('NFD').charCodeAt(0) - FIRST_PRINTABLE]
  if (ofBase !== undefined) return ofBase
  return /\p{Ll}/u.test(character) ? 80 : 102
}

export function widthOf(text: string, { size, bold }: Font): number {
  const widths = bold ? BOLD : REGULAR
  let sum = 0
  for (const character of text) {
    sum += widths[character.charCodeAt(0) - FIRST_PRINTABLE] ?? guessWidth(character, widths)
  }
  return (sum * size) / 100
}

/** The length of the longest start of `text` that fits. It is at least one character. */
function fittingLength(text: string, font: Font, room: number): number {
  let length = 0
  for (const character of text) {
    room -= widthOf(character, font)
    if (room < 0 && length) break
    length += character.length
  }
  return length
}

/**
 * `text` in lines no wider than `room`, broken at spaces where it has any. What needs more than
 * `most` lines is cut off.
 */
export function wrap(text: string, font: Font, room: number, most: number): string[] {
  const lines: string[] = []
  let rest = printable(text).trim().replace(/\s+/g, ' ')
  while (rest) {
    const length = fittingLength(rest, font, room)
    if (length === rest.length) return [...lines, rest]
    if (lines.length === most - 1) {
      const beforeEllipsis = rest.slice(0, fittingLength(rest, font, room - font.size))
      return [...lines, `${beforeEllipsis.trimEnd()}…`]
    }
    const space = rest.lastIndexOf(' ', length)
    const end = space > length / 3 ? space : length
    lines.push(rest.slice(0, end))
    rest = rest.slice(end).trimStart()
  }
  return lines
}

export const clip = (text: string, font: Font, room: number): string =>
  wrap(text, font, room, 1)[0] ?? ''

const reverse = (text: string): string => [...text].reverse().join('')

/** Like `clip`, for a text whose end says most. */
export const clipStart = (text: string, font: Font, room: number): string =>
  reverse(clip(reverse(text), font, room))
