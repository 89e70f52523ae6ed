import { rule } from '../rule.ts'
import type { About } from './structure.ts'

/** Rules that no payload depends on: SAMM's advice on style, and the user's own SHACL shapes. */
export const conventionRules = {
  naming: rule({
    code: 'ERR_NAMING',
    severity: 'warning',
    advice: true,
    summary: "A name or namespace does not follow SAMM's conventions.",
    message: ({ subject, convention }: About & { convention: string; suggestion?: string }) =>
      `${subject} should be written in ${convention}.`,
    hint: ({ suggestion }) => suggestion && `Name it ${suggestion}.`,
  }),
  undocumented: rule({
    code: 'ERR_UNDOCUMENTED',
    severity: 'warning',
    advice: true,
    summary:
      'An Aspect, Property, Entity, Operation or Event has no preferred name or no description.',
    message: ({ subject, missing }: About & { missing: readonly string[] }) =>
      `${subject} has no ${missing.join(' and no ')}.`,
  }),
  'shape-violation': rule({
    code: 'ERR_SHAPE',
    severity: 'error',
    summary: "An element breaks one of the user's own SHACL shapes. The shape sets the severity.",
    message: ({
      subject,
      text,
    }: About & { text: string; shape?: string; component: string; path?: string }) =>
      `${subject}: ${text}`,
    hint: ({ shape }) => shape && `The shape is <${shape}>.`,
  }),
  'unsupported-shape': rule({
    code: 'ERR_SHAPE_NOT_SUPPORTED',
    severity: 'error',
    blocks: true,
    summary:
      "One of the user's own shapes uses SPARQL, JavaScript or something else that we do not run.",
    message: ({ feature }: { feature: string }) =>
      `This shape is not supported, and was not checked: ${feature}.`,
    hint: () => 'Only SHACL Core is run.',
  }),
}
