import type { Advice, SyntaxFault } from './context.ts'
import { PUNCTUATION_SLIPS } from './punctuation.ts'
import { SPELLING_SLIPS } from './spelling.ts'

/** A hint that names the likely slip behind a syntax error. */
export function nameSlip(fault: SyntaxFault): Advice | undefined {
  // Nothing is known of the brackets and signs after text that cannot be read.
  const isUnreadable = fault.found.type === 'unreadable'
  for (const slip of isUnreadable ? SPELLING_SLIPS : [...SPELLING_SLIPS, ...PUNCTUATION_SLIPS]) {
    const advice = slip(fault)
    if (advice) return typeof advice === 'string' ? { hint: advice } : advice
  }
  return undefined
}
