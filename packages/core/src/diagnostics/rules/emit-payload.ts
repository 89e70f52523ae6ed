import type { PayloadIssue } from '@samm/runtime/validation.ts'
import { rule } from '../rule.ts'

type NoSample = {
  /** A JSON Pointer into the payload. */
  pointer: string
  reason: string
}

const NO_VALUE_HINT =
  'Check that its Constraints leave room for a value. ' +
  'If they do, give the Property a samm:exampleValue.'

export const emitPayloadRules = {
  'no-sample': rule({
    code: 'ERR_NO_SAMPLE',
    severity: 'error',
    summary: 'No value was found for a required Property, so there is no sample payload.',
    message: ({ pointer, reason }: NoSample) =>
      `There is no sample, because nothing was found for ${pointer}: ${reason}.`,
    hint: () => NO_VALUE_HINT,
  }),
  'incomplete-sample': rule({
    code: 'WARN_INCOMPLETE_SAMPLE',
    severity: 'warning',
    summary: 'No value was found for a part that a payload can do without, so the sample lacks it.',
    message: ({ pointer, reason }: NoSample) => `The sample leaves out ${pointer}: ${reason}.`,
    hint: () => NO_VALUE_HINT,
  }),
  'shortened-sample': rule({
    code: 'WARN_SHORTENED_SAMPLE',
    severity: 'warning',
    summary: 'A full sample would be too large, so it shows each optional Property only once.',
    message: ({ name, limit }: { name: string; limit: number }) =>
      `A full sample of :${name} would have more than ${limit} values, ` +
      'so this one shows each optional Property only once.',
  }),
  'unreadable-payload': rule({
    code: 'ERR_PAYLOAD_FILE',
    severity: 'error',
    summary: 'A payload file cannot be read.',
    message: ({ reason }: { reason: string }) => `The payload cannot be read: ${reason}.`,
  }),
  'payload-syntax': rule({
    code: 'ERR_PAYLOAD_SYNTAX',
    severity: 'error',
    summary: 'A payload is not JSON.',
    message: ({ reason }: { reason: string }) => `The payload is not JSON: ${reason}.`,
  }),
  'invalid-payload': rule({
    code: 'ERR_PAYLOAD',
    severity: 'error',
    summary: 'A payload does not fit its Aspect.',
    message: ({ message }: PayloadIssue) => message,
    hint: ({ message }: PayloadIssue) =>
      message.endsWith('"nullable" allows that).') ? 'To accept it, add --nullable.' : undefined,
  }),
  'tolerated-payload': rule({
    code: 'WARN_PAYLOAD',
    severity: 'warning',
    summary: 'A payload does not fit its Aspect, in a way that `--lenient` tolerates.',
    message: ({ message }: PayloadIssue) => message,
  }),
  'more-payload-issues': rule({
    code: 'WARN_MORE_PAYLOAD_ISSUES',
    severity: 'warning',
    summary: 'A payload has more issues than are listed.',
    message: ({ limit }: { limit: number }) =>
      `The list stops at ${limit} issues. The payload has more.`,
  }),
}
