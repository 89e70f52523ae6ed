import { host } from '@samm/host/host.ts'
import { loadRegexpp } from '@samm/host/libraries.cjs'
import { LIMITS } from '../vocabulary/limits.ts'
import { isLegalJavaScript, PatternError } from './pattern-dialects/syntax.ts'
import { translatePattern } from './pattern-dialects/translate.ts'
import type { Pattern } from './shape.ts'

/**
 * Newer engines read `(?i:...)` and repeated group names. A result must not depend on the engine.
 */
const MAY_BE_NEWER_SYNTAX = /\(\?[ims-]+:|\(\?<[^=!]/

/** Whether a pattern is JavaScript with the flag `u`. Such a one is never translated. */
function isJavaScript(text: string): boolean {
  if (!isLegalJavaScript(text, 'u')) return false
  if (!MAY_BE_NEWER_SYNTAX.test(text)) return true
  const validator = new (loadRegexpp().RegExpValidator)({ ecmaVersion: 2024 })
  try {
    validator.validatePattern(text, 0, text.length, { unicode: true })
    return true
  } catch {
    return false
  }
}

/** The pattern of a Constraint as all artifacts apply it, or why there is none. */
export const interpretPattern = (text: string): Pattern | PatternError => interpret(text, true)

/** Like `interpretPattern`, for a deconstruction rule. Its groups must keep their numbers. */
export const interpretRule = (text: string): Pattern | PatternError => interpret(text, false)

function interpret(text: string, mayAddGroups: boolean): Pattern | PatternError {
  if (isJavaScript(text)) return { source: text, flags: 'u' }
  const translation = translatePattern(text)
  if (translation instanceof PatternError) return translation
  if (translation.addsGroups && !mayAddGroups) {
    return new PatternError('an atomic or possessive group would shift its other groups', false)
  }
  return { source: translation.source, flags: 'u', written: text }
}

/** The pattern, or in words why `text` gives none. */
export function readPattern(text: string): Pattern | string {
  const pattern = interpretPattern(text)
  return pattern instanceof PatternError ? pattern.message : pattern
}

/** A deconstruction rule as JavaScript. One that cannot be translated matches nothing. */
export function ruleSourceOf(text: string): string {
  const rule = interpretRule(text)
  return rule instanceof PatternError ? '(?!)' : rule.source
}

const REPEATED_GROUP = /\)[*+{]/
const REPETITION = /[*+]|,\d*\}/g
/** A bar, or a question mark that does not open a group. */
const CHOICE = /\||(?<!(?<!\\)\()\?/g
const MOST_QUICK_STEPS = 1e8

/**
 * Whether a pattern cannot take long on a text. Without a repeated group, each repetition can stop
 * at any character and each choice can go two ways, and that is all there is to try. Signs that are
 * only literals make the count too high, never too low.
 */
function isQuick(source: string, text: string): boolean {
  if (REPEATED_GROUP.test(source)) return false
  const repetitions = source.match(REPETITION)?.length ?? 0
  const choices = source.match(CHOICE)?.length ?? 0
  return (text.length + 1) ** (repetitions + 2) * 2 ** choices < MOST_QUICK_STEPS
}

/**
 * A pattern that has used up its time gets little of it for a while, so that many texts cannot add
 * up to a hang. Then it is forgiven, since the machine may only have been busy.
 */
const SHORT_TIME = LIMITS.patternTime / 20
const PENALTY_PERIOD = LIMITS.patternTime * 5
const lastTimeouts = new Map<string, number>()

function executeWithLimit(expression: RegExp, text: string): RegExpExecArray | null | 'timeout' {
  const lastTimeout = lastTimeouts.get(expression.source) ?? -Infinity
  const isPenalised = performance.now() - lastTimeout < PENALTY_PERIOD
  const answer = host().execute(expression, text, isPenalised ? SHORT_TIME : LIMITS.patternTime)
  if (answer === 'timeout' && !isPenalised) lastTimeouts.set(expression.source, performance.now())
  return answer
}

/** A time-out is no answer, and is never kept. */
const answers = new Map<string, RegExpExecArray | null>()
const MOST_ANSWERS = 10_000

/** Runs a pattern under a time limit. */
export function execute(
  { source, flags }: Pattern,
  text: string,
): RegExpExecArray | null | 'timeout' {
  const expression = new RegExp(source, flags)
  // The timer costs a thread for each run, which is far more than most patterns take.
  if (isQuick(source, text)) return expression.exec(text)
  const key = `${flags}/${source.length}/${source}${text}`
  const known = answers.get(key)
  if (known !== undefined) return known
  const answer = executeWithLimit(expression, text)
  if (answer === 'timeout') return answer
  if (answers.size >= MOST_ANSWERS) answers.clear()
  answers.set(key, answer)
  return answer
}

export function matches(pattern: Pattern, text: string): boolean | 'timeout' {
  const answer = execute(pattern, text)
  return answer === 'timeout' ? answer : answer !== null
}
