import { rule } from '../rule.ts'
import type { About } from './structure.ts'

/** Rules for regular expressions, and for the StructuredValues that they take apart. */
export const patternRules = {
  'invalid-pattern': rule({
    code: 'ERR_INVALID_REGEX',
    severity: 'error',
    blocks: true,
    summary: 'A pattern or deconstruction rule is no regular expression.',
    message: ({ subject, reason }: About & { pattern: string; reason: string }) =>
      `The pattern of ${subject} is no regular expression: ${reason}.`,
  }),
  'untranslatable-pattern': rule({
    code: 'ERR_UNSUPPORTED_REGEX',
    severity: 'warning',
    summary: 'A pattern cannot be translated to JavaScript. No artifact applies it.',
    message: ({ subject, reason }: About & { pattern: string; reason: string }) =>
      `The pattern of ${subject} cannot be translated, and is not applied: ${reason}.`,
    hint: () => 'Say the same with plain classes, groups and quantifiers.',
  }),
  'javascript-only-pattern': rule({
    code: 'ERR_UNPORTABLE_REGEX',
    severity: 'warning',
    summary: 'A pattern has a part that only JavaScript reads. It is applied, but ESMF refuses it.',
    message: ({ subject, feature }: About & { pattern: string; feature: string }) =>
      `The pattern of ${subject} has ${feature}, which neither XPath nor Java reads.`,
    hint: () => 'It is applied as JavaScript means it, but other SAMM tools may refuse it.',
  }),
  'doubtful-pattern': rule({
    code: 'ERR_UNPORTABLE_REGEX',
    severity: 'warning',
    summary: 'A pattern is legal, but has a notation of another tool, which means something else.',
    message: ({ subject, feature }: About & { pattern: string; feature: string; advice: string }) =>
      `The pattern of ${subject} has ${feature}.`,
    hint: ({ advice }) => advice,
  }),
  'slow-pattern': rule({
    code: 'ERR_LIMIT',
    severity: 'error',
    blocks: true,
    summary: 'A pattern backtracks on an example or a value for longer than the time limit.',
    message: ({ subject, limit }: About & { limit: number }) =>
      `A pattern of ${subject} takes more than ${limit} ms on its value.`,
    hint: () => 'Avoid a repetition inside a repetition, as in (a+)+.',
  }),
  'unfit-deconstruction': rule({
    code: 'ERR_JAVASCRIPT',
    severity: 'error',
    summary:
      'A deconstruction rule has not one group for each Property, or does not give back their examples.',
    message: ({ subject, reason }: About & { reason: string }) =>
      `The deconstruction rule of ${subject} ${reason}.`,
  }),
  'unfit-part': rule({
    code: 'ERR_WRONG_USAGE',
    severity: 'error',
    summary: 'A part of a StructuredValue is a collection, an Either or a StructuredValue.',
    message: ({ subject, property, kind }: About & { property: string; kind: string }) =>
      `${subject} cannot have ${property} as a part, because it is a ${kind}.`,
  }),
}
