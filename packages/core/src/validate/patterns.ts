import type { LiteralTerm } from '../migrate/graph.ts'
import { isLegalJavaScript, PatternError } from '../payload/pattern-dialects/syntax.ts'
import { translatePattern } from '../payload/pattern-dialects/translate.ts'
import { interpretPattern, interpretRule } from '../payload/pattern.ts'
import type { Pattern } from '../payload/shape.ts'
import type { Scope } from './scope.ts'

const SLIPS = [
  {
    sign: /[\b]/,
    feature: 'a backspace, since that is what Turtle makes of \\b',
    advice: 'For a word boundary, write \\\\b.',
  },
  {
    sign: /^\/(\^.*|.*[^\\]\$)\/[a-z]*$/,
    feature: 'slashes around it, which count as characters to match',
    advice: 'Remove them.',
  },
  {
    sign: /\[:(alpha|alnum|digit|xdigit|upper|lower|space|blank|punct|print):\]/,
    feature: 'a POSIX class, which is read as the letters of its name',
    advice: 'List the characters, as in [A-Za-z].',
  },
]

/**
 * Checks the pattern of a Constraint, or the rule of a StructuredValue. Returns it, if it is
 * usable.
 */
export function checkPattern(scope: Scope, term: LiteralTerm): Pattern | undefined {
  const text = term.value
  const data = { subject: scope.subject, pattern: text }
  const pattern = scope.is('StructuredValue') ? interpretRule(text) : interpretPattern(text)
  if (pattern instanceof PatternError) {
    // A text that lenient JavaScript reads is a pattern in some dialect, and must not block a
    // build.
    const isNoPattern = pattern.isMalformed && !isLegalJavaScript(text, '')
    const rule = isNoPattern ? 'invalid-pattern' : 'untranslatable-pattern'
    scope.report(rule, { ...data, reason: pattern.message }, term)
    return undefined
  }
  const translation = translatePattern(text)
  const feature = translation instanceof PatternError ? undefined : translation.javaScriptOnly
  if (feature) scope.report('javascript-only-pattern', { ...data, feature }, term)
  const slip = SLIPS.find(({ sign }) => sign.test(text))
  if (slip) {
    scope.report('doubtful-pattern', { ...data, feature: slip.feature, advice: slip.advice }, term)
  }
  return pattern
}
