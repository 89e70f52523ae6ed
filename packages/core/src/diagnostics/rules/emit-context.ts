import { rule } from '../rule.ts'

const AMONG = {
  variants: 'in Entities that extend the same abstract one',
  recursion: 'within one recursion',
}

const GIVE_ANOTHER_KEY = 'Give the Property another samm:payloadName.'

export const emitContextRules = {
  'context-key-left-out': rule({
    code: 'WARN_CONTEXT_KEY',
    severity: 'warning',
    summary: 'A JSON-LD context cannot define a key, such as one with a colon.',
    message: ({ key, reason }: { key: string; reason: string }) =>
      `The JSON-LD context leaves out the key "${key}", since ${reason}.`,
  }),
  'context-key-ambiguous': rule({
    code: 'WARN_CONTEXT_KEY',
    severity: 'warning',
    summary: 'A key has two meanings that a JSON-LD context cannot tell apart.',
    message: ({ key, among }: { key: string; among: keyof typeof AMONG }) =>
      `The key "${key}" means different things ${AMONG[among]}, ` +
      'so the JSON-LD context can give it the wrong meaning.',
    hint: () => GIVE_ANOTHER_KEY,
  }),
  'context-key-nested': rule({
    code: 'WARN_CONTEXT_KEY',
    severity: 'warning',
    summary:
      'A key stands in its own value with another meaning, in a way that jsonld.js misreads.',
    message: ({ key }: { key: string }) =>
      `The value of "${key}" has a key "${key}" again, and both values use one key for different ` +
      'things. The JSON-LD context is right, but jsonld.js gives that key its inner meaning twice.',
    hint: () => GIVE_ANOTHER_KEY,
  }),
  'context-too-large': rule({
    code: 'ERR_LIMIT',
    severity: 'error',
    blocks: true,
    summary: 'The JSON-LD context of an Aspect would be too large to write.',
    message: ({ name }: { name: string }) =>
      `The JSON-LD context of ${name} would be too large, and is not written.`,
    hint: () => 'A key with several meanings is defined anew on each way to it. Use distinct keys.',
  }),
}
