/** The characters that one position of a pattern allows. */
export interface Characters {
  readonly allows: (character: string) => boolean
  /** Letters of one case and digits, if it allows any. */
  readonly plain: readonly string[]
  /** A wider choice. Empty only for a class that matches nothing. */
  readonly any: readonly string[]
}

const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u
const MOST_BEYOND_ASCII = 24
const known = new Map<string, Characters>()

/** Asks the engine itself what a class such as `[^a-z]` or `\p{Script=Greek}` holds. */
export function charactersOf(source: string, flags: string): Characters {
  const key = `${flags}/${source}`
  const characters = known.get(key) ?? findCharacters(source, flags)
  known.set(key, characters)
  return characters
}

function findCharacters(source: string, flags: string): Characters {
  const expression = new RegExp(`^${source}$`, flags)
  const allows = (character: string): boolean => expression.test(character)
  const ascii = PRINTABLE_ASCII.filter(allows)
  const lastCode = flags.includes('u') ? 0x10ffff : 0xffff
  const any = ascii.length ? ascii : findBeyondAscii(allows, lastCode)
  return { allows, any, plain: selectPlain(any) }
}

function selectPlain(characters: readonly string[]): readonly string[] {
  const matching = (kind: RegExp): string[] => characters.filter((each) => kind.test(each))
  const lower = matching(/[a-z0-9]/)
  const upper = matching(/[A-Z0-9]/)
  if (upper.length > lower.length) return upper
  if (lower.length) return lower
  const visible = matching(/\S/)
  return visible.length ? visible : characters
}

function findBeyondAscii(allows: (character: string) => boolean, lastCode: number): string[] {
  const visible: string[] = []
  const others: string[] = []
  for (let code = 0; code <= lastCode && visible.length < MOST_BEYOND_ASCII; code++) {
    const character = String.fromCodePoint(code)
    if (!allows(character)) continue
    if (VISIBLE.test(character)) visible.push(character)
    else others.push(character)
  }
  return visible.length ? visible : others.slice(0, MOST_BEYOND_ASCII)
}
