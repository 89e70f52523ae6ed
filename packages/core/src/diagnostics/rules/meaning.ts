import { rule } from '../rule.ts'
import type { About, Blocks } from './structure.ts'

/** Rules that look at several elements together. */
export const meaningRules = {
  'needless-use-node': rule({
    code: 'ERR_INVALID_PROPERTY',
    severity: 'error',
    summary:
      'A Property in a list is wrapped in brackets that say nothing, ' +
      'as with `samm:optional false`.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} lists ${property} in brackets, which SAMM allows only with ` +
      `"samm:optional true", a samm:payloadName or, in an Entity, "samm:notInPayload true".`,
    hint: ({ property }) => `Write just ${property}.`,
  }),
  'marked-parameter': rule({
    code: 'ERR_CLASS_TYPE',
    severity: 'error',
    summary: 'An Operation or Event lists a Property in brackets.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} must list ${property} directly, without brackets.`,
  }),
  'invalid-extension': rule({
    code: 'ERR_INVALID_PROPERTY',
    severity: 'error',
    blocks: 'sometimes',
    summary:
      'An abstract Property is extended without a Characteristic, or where it is not inherited.',
    message: ({ subject, property, blocks }: About & Blocks & { property: string }) =>
      blocks
        ? `${subject} extends ${property}, but gives it no samm:characteristic.`
        : `${subject} extends ${property}, but does not inherit it from an abstract Entity.`,
  }),
  'abstract-property-left': rule({
    code: 'ERR_ABSTRACT_PROPERTY',
    severity: 'warning',
    summary: 'An Entity gives no Characteristic to an abstract Property that it inherits.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} inherits the abstract Property ${property} and gives it no Characteristic, ` +
      `so it is not in the payload.`,
    hint: ({ property }) =>
      `Add [ samm:extends ${property} ; samm:characteristic ... ] to its Properties.`,
  }),
  'invalid-not-in-payload': rule({
    code: 'ERR_INVALID_PROPERTY',
    severity: 'error',
    summary:
      '`samm:notInPayload` stands with `optional` or `payloadName`, on every Property, ' +
      'or outside an Enumeration.',
    message: ({ subject, property, reason }: About & { property: string; reason: string }) =>
      `${subject} may not mark ${property} as samm:notInPayload: ${reason}.`,
  }),
  'repeated-member': rule({
    code: 'ERR_REPEATED_MEMBER',
    severity: 'warning',
    summary:
      'A Property, an enumeration value, an Operation or an Event is listed twice. It counts once.',
    message: ({ subject, member }: About & { member: string }) =>
      `${subject} lists ${member} twice. It counts once.`,
  }),
  'reserved-namespace': rule({
    code: 'ERR_RESERVED_NAMESPACE',
    severity: 'warning',
    summary:
      "A file defines an element in one of SAMM's own namespaces. " +
      'The definition holds in that file alone.',
    message: ({ subject, replaces }: About & { replaces: boolean }) =>
      replaces
        ? `${subject} replaces SAMM's own element of that name, in this file alone.`
        : `${subject} is in SAMM's own namespace, where no other file can find it.`,
    hint: ({ replaces }) =>
      `Define it in your own namespace${replaces ? ', or remove the definition' : ''}.`,
  }),
  'ambiguous-key': rule({
    code: 'ERR_AMBIGUOUS_PROPERTY',
    severity: 'error',
    blocks: 'sometimes',
    summary:
      'Two Properties have one key in the payload, ' +
      'or an Entity lists a Property that its parent has.',
    message: ({
      subject,
      key,
      properties: [first, second],
      blocks,
    }: About & Blocks & { key: string; properties: readonly [string, string] }) =>
      blocks
        ? `In ${subject}, ${first} and ${second} both have the key ${JSON.stringify(key)}.`
        : `${subject} lists ${second}, which it inherits already.`,
    hint: ({ blocks }) =>
      blocks ? 'Give one of them another samm:payloadName.' : 'Remove it here.',
  }),
  'circular-definition': rule({
    code: 'ERR_CYCLE',
    severity: 'error',
    blocks: true,
    summary: 'A Characteristic, an Entity or an instance is defined in terms of itself.',
    message: ({ subject, cycle }: About & { cycle: readonly string[] }) =>
      `${subject} is defined in terms of itself: ${cycle.join(' -> ')}.`,
  }),
  'required-recursion': rule({
    code: 'ERR_CYCLE',
    severity: 'error',
    blocks: 'sometimes',
    summary:
      'A recursion has no optional Property. ' +
      'It blocks a build unless an empty collection can end it.',
    message: ({ cycle }: Blocks & { cycle: readonly string[] }) =>
      `These Properties require each other without end: ${cycle.join(' -> ')}.`,
    hint: () => 'Mark one of them with "samm:optional true".',
  }),
  'abstract-data-type': rule({
    code: 'ERR_ABSTRACT_USAGE',
    severity: 'error',
    summary: 'An abstract Entity is a data type though nothing extends it, or it has an instance.',
    message: ({ subject, entity }: About & { entity: string }) =>
      `${subject} needs a concrete Entity, but ${entity} is abstract.`,
    hint: ({ entity }) => `Use an Entity that extends ${entity}, or make it a samm:Entity.`,
  }),
  'unfit-data-type': rule({
    code: 'ERR_WRONG_DATATYPE',
    severity: 'error',
    summary:
      'A Characteristic or Constraint is used with a data type or unit that it is not meant for.',
    message: ({ subject, expected, actual }: About & { expected: string; actual: string }) =>
      `${subject} is meant for ${expected}, not for ${actual}.`,
  }),
  'ignored-constraint': rule({
    code: 'ERR_IGNORED_CONSTRAINT',
    severity: 'warning',
    summary: 'A Constraint cannot apply to the values of its Trait, and restricts nothing.',
    message: ({ subject, actual }: About & { actual: string }) =>
      `${subject} restricts nothing on ${actual}.`,
  }),
  'conflicting-languages': rule({
    code: 'ERR_CONFLICTING_LANGUAGES',
    severity: 'warning',
    summary: 'The Language and Locale Constraints of a Trait ask for different languages.',
    message: ({ subject, tags }: About & { tags: readonly string[] }) =>
      `${subject} asks for texts in "${tags.join('" and in "')}" at once, which no text can be.`,
    hint: () => 'Keep one of the Constraints.',
  }),
  'several-aspects': rule({
    code: 'ERR_SEVERAL_ASPECTS',
    severity: 'warning',
    summary: 'A file has more than one Aspect. All of them build, but ESMF refuses the file.',
    message: ({ subject, first }: About & { first: string }) =>
      `${subject} shares its file with ${first}. ESMF refuses a file with several Aspects.`,
    hint: () => 'Move it to a file of its own.',
  }),
  'plain-constraint': rule({
    code: 'ERR_WRONG_DATATYPE',
    severity: 'error',
    summary: 'A Constraint has the type `samm:Constraint` itself.',
    message: ({ subject }: About) =>
      `${subject} must be of a subclass of samm:Constraint, such as samm-c:RangeConstraint.`,
  }),
  'equal-sides': rule({
    code: 'ERR_WRONG_DATATYPE',
    severity: 'error',
    summary: 'Both sides of an Either are the same Characteristic.',
    message: ({ subject }: About) =>
      `${subject} has the same Characteristic on its left and its right.`,
  }),
}
