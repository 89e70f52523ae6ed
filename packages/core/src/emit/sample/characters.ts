/** The characters that one position of a pattern allows. */
export interface Characters {
  readonly allows: (character: string) => boolean
  /** Letters of one case and digits, if it allows any. */
  readonly plain: readonly string[]
  /** A wider choice. Empty only for a class that matches nothing. */
  readonly any: readonly string[]
}

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u
const known = new Map<string, Characters>()

/** Asks the engine itself what a class such as `[^a-z]` or `\p{Script=Greek}` holds. */
export function charactersOf(source: string, flags: string): Characters {
  const key = `${flags}/${source}`
  if (!known.has(key)) {
    const expression = new RegExp(`^${source}$`, flags)
    const allows = (character: string): boolean => expression.test(character)
    const ascii = ASCII.filter(allows)
    const any = ascii.length ? ascii : beyondAscii(allows, flags.includes('u') ? 0x10ffff : 0xffff)
    const plain = [/[a-z0-9]/, /[A-Z0-9]/, /\S/].map((kind) =>
      any.filter((character) => kind.test(character)),
    )
    const [lower, upper, visible] = plain as [string[], string[], string[]]
    const alphanumeric = upper.length > lower.length ? upper : lower
    known.set(key, {
      allows,
      any,
      plain: alphanumeric.length ? alphanumeric : visible.length ? visible : any,
    })
  }
  return known.get(key)!
}

function beyondAscii(allows: (character: string) => boolean, last: number): string[] {
  const [visible, others]: [string[], string[]] = [[], []]
  for (let code = 0; code <= last && visible.length < 24; code++) {
    const character = String.fromCodePoint(code)
    if (allows(character)) (VISIBLE.test(character) ? visible : others).push(character)
  }
  return visible.length ? visible : others.slice(0, 24)
}
