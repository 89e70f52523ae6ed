import { host } from '@samm/host/host.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import type { Pattern } from './shape.ts'

/** The pattern, or why `source` is none. Published patterns are not all legal with the `u` flag. */
export function readPattern(source: string): Pattern | string {
  let reason = ''
  for (const flags of ['u', ''] as const) {
    try {
      return { source, flags: new RegExp(source, flags).flags as Pattern['flags'] }
    } catch (error) {
      reason = (error as Error).message.replace(/^.*: /s, '').toLowerCase()
    }
  }
  return reason
}

/** A pattern that has used up its time once gets little of it again, so that many texts cannot add up to a hang. */
const slow = new Set<string>()
const answers = new Map<string, RegExpExecArray | null | 'timeout'>()

/**
 * Whether a pattern cannot take long on a text. Without a repeated group, each repetition can stop at any character and each
 * choice can go two ways, and that is all there is to try. Signs that are only literals make the count too high, never too low.
 */
function isQuick(source: string, text: string): boolean {
  if (/\)[*+{]/.test(source)) return false
  const [repetitions, choices] = [/[*+]|,\d*\}/g, /\||(?<!(?<!\\)\()\?/g].map(
    (sign) => source.match(sign)?.length ?? 0,
  ) as [number, number]
  return (text.length + 1) ** (repetitions + 2) * 2 ** choices < 1e8
}

/** Runs a pattern under a time limit. */
export function execute(
  { source, flags }: Pattern,
  text: string,
): RegExpExecArray | null | 'timeout' {
  // The timer costs a thread for each run, which is far more than most patterns take.
  if (isQuick(source, text)) return new RegExp(source, flags).exec(text)
  const key = `${flags}/${source.length}/${source}${text}`
  if (answers.has(key)) return answers.get(key)!
  const timeout = slow.has(source) ? LIMITS.patternTime / 20 : LIMITS.patternTime
  const answer = host().execute(new RegExp(source, flags), text, timeout)
  if (answer === 'timeout') slow.add(source)
  if (answers.size >= 10_000) answers.clear()
  answers.set(key, answer)
  return answer
}

export function matches(pattern: Pattern, text: string): boolean | 'timeout' {
  const answer = execute(pattern, text)
  return answer === 'timeout' ? answer : answer !== null
}
