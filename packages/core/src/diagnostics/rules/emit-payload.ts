import type { PayloadIssue } from '@samm/runtime/validation.ts'
import { rule } from '../rule.ts'

type NoSample = {
  /** A JSON Pointer into the payload. */
  pointer: string
  reason: string
}

const NO_VALUE_HINT =
  'Check that its Constraints leave room for a value. If they do, give the Property a samm:exampleValue.'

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
  }),
}
