import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'
import type { Blocks } from './structure.ts'

type About = {
  /** The element as a message names it, such as `Entity :Position`. */
  readonly subject: string
}

/** How a value breaks a Constraint. A length has `min` or `max`, and `actual`. */
export type ValueFault =
  | {
      readonly kind: 'range'
      readonly min?: string
      readonly max?: string
      readonly exclusive: boolean
    }
  | {
      readonly kind: 'length'
      readonly min?: number
      readonly max?: number
      readonly actual: number
    }
  | { readonly kind: 'pattern'; readonly pattern: string }
  | { readonly kind: 'enumeration'; readonly values: readonly string[] }
  | { readonly kind: 'fixedPoint'; readonly integer: number; readonly scale: number }
  | { readonly kind: 'encoding'; readonly encoding: string }
  | { readonly kind: 'language'; readonly language: string }
  | { readonly kind: 'dataType'; readonly dataType: string }
  | { readonly kind: 'json'; readonly dataType: string }

const MOST_VALUES_SHOWN = 8

function explain(fault: ValueFault): string {
  switch (fault.kind) {
    case 'range': {
      const { min, max, exclusive } = fault
      if (min === undefined) return `must be ${exclusive ? 'less than' : 'at most'} ${max}`
      return `must be ${exclusive ? 'greater than' : 'at least'} ${min}`
    }
    case 'length': {
      const allowed = fault.min === undefined ? `at most ${fault.max}` : `at least ${fault.min}`
      return `has the length ${fault.actual}, but must have ${allowed}`
    }
    case 'pattern':
      return `does not match the pattern ${fault.pattern}`
    case 'enumeration': {
      const shown = fault.values.slice(0, MOST_VALUES_SHOWN)
      if (fault.values.length > MOST_VALUES_SHOWN) shown.push('...')
      return `is none of ${shown.join(', ')}`
    }
    case 'fixedPoint': {
      const { integer, scale } = fault
      return `must have at most ${integer} digits before the point, and ${scale} after it`
    }
    case 'encoding':
      return `cannot be written in ${fault.encoding}`
    case 'language':
      return `must be in the language "${fault.language}"`
    case 'dataType':
      return `is no value of ${fault.dataType}`
    case 'json':
      return `is a valid ${fault.dataType}, but JSON cannot hold it`
  }
}

const error = { severity: 'error' } as const
const warning = { severity: 'warning' } as const

/** Rules that look at several elements together. */
export const meaningRules = {
  'needless-use-node': rule({
    code: 'ERR_INVALID_PROPERTY',
    ...error,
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
    ...error,
    summary: 'An Operation or Event lists a Property in brackets.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} must list ${property} directly, without brackets.`,
  }),
  'invalid-extension': rule({
    code: 'ERR_INVALID_PROPERTY',
    ...error,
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
    ...warning,
    summary: 'An Entity gives no Characteristic to an abstract Property that it inherits.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} inherits the abstract Property ${property} and gives it no Characteristic, ` +
      `so it is not in the payload.`,
    hint: ({ property }) =>
      `Add [ samm:extends ${property} ; samm:characteristic ... ] to its Properties.`,
  }),
  'invalid-not-in-payload': rule({
    code: 'ERR_INVALID_PROPERTY',
    ...error,
    summary:
      '`samm:notInPayload` stands with `optional` or `payloadName`, on every Property, ' +
      'or outside an Enumeration.',
    message: ({ subject, property, reason }: About & { property: string; reason: string }) =>
      `${subject} may not mark ${property} as samm:notInPayload: ${reason}.`,
  }),
  'repeated-member': rule({
    code: 'ERR_REPEATED_MEMBER',
    ...warning,
    summary:
      'A Property, an enumeration value, an Operation or an Event is listed twice. It counts once.',
    message: ({ subject, member }: About & { member: string }) =>
      `${subject} lists ${member} twice. It counts once.`,
  }),
  'reserved-namespace': rule({
    code: 'ERR_RESERVED_NAMESPACE',
    ...warning,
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
    ...error,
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
    ...error,
    blocks: true,
    summary: 'A Characteristic, an Entity or an instance is defined in terms of itself.',
    message: ({ subject, cycle }: About & { cycle: readonly string[] }) =>
      `${subject} is defined in terms of itself: ${cycle.join(' -> ')}.`,
  }),
  'required-recursion': rule({
    code: 'ERR_CYCLE',
    ...error,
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
    ...error,
    summary: 'An abstract Entity is a data type though nothing extends it, or it has an instance.',
    message: ({ subject, entity }: About & { entity: string }) =>
      `${subject} needs a concrete Entity, but ${entity} is abstract.`,
    hint: ({ entity }) => `Use an Entity that extends ${entity}, or make it a samm:Entity.`,
  }),
  'unfit-data-type': rule({
    code: 'ERR_WRONG_DATATYPE',
    ...error,
    summary:
      'A Characteristic or Constraint is used with a data type or unit that it is not meant for.',
    message: ({ subject, expected, actual }: About & { expected: string; actual: string }) =>
      `${subject} is meant for ${expected}, not for ${actual}.`,
  }),
  'ignored-constraint': rule({
    code: 'ERR_IGNORED_CONSTRAINT',
    ...warning,
    summary: 'A Constraint cannot apply to the values of its Trait, and restricts nothing.',
    message: ({ subject, actual }: About & { actual: string }) =>
      `${subject} restricts nothing on ${actual}.`,
  }),
  'conflicting-languages': rule({
    code: 'ERR_CONFLICTING_LANGUAGES',
    ...warning,
    summary: 'The Language and Locale Constraints of a Trait ask for different languages.',
    message: ({ subject, tags }: About & { tags: readonly string[] }) =>
      `${subject} asks for texts in "${tags.join('" and in "')}" at once, which no text can be.`,
    hint: () => 'Keep one of the Constraints.',
  }),
  'several-aspects': rule({
    code: 'ERR_SEVERAL_ASPECTS',
    ...warning,
    summary: 'A file has more than one Aspect. All of them build, but ESMF refuses the file.',
    message: ({ subject, first }: About & { first: string }) =>
      `${subject} shares its file with ${first}. ESMF refuses a file with several Aspects.`,
    hint: () => 'Move it to a file of its own.',
  }),
  'plain-constraint': rule({
    code: 'ERR_WRONG_DATATYPE',
    ...error,
    summary: 'A Constraint has the type `samm:Constraint` itself.',
    message: ({ subject }: About) =>
      `${subject} must be of a subclass of samm:Constraint, such as samm-c:RangeConstraint.`,
  }),
  'equal-sides': rule({
    code: 'ERR_WRONG_DATATYPE',
    ...error,
    summary: 'Both sides of an Either are the same Characteristic.',
    message: ({ subject }: About) =>
      `${subject} has the same Characteristic on its left and its right.`,
  }),
  'value-of-wrong-type': rule({
    code: 'ERR_WRONG_DATATYPE',
    ...error,
    blocks: 'sometimes',
    summary:
      "An example, an enumeration value, a bound or an instance's value is not of the data type.",
    message: ({
      subject,
      role,
      value,
      expected,
      actual,
    }: About &
      Blocks & { role: string; value: string; expected: string; actual: string; fixed?: string }) =>
      `The ${role} ${value} of ${subject} is ${actual}, but must be ${expected}.`,
    hint: ({ fixed }) => fixed && `Write ${fixed}.`,
  }),
  'empty-list': rule({
    code: 'ERR_MISSING_VALUE',
    ...error,
    blocks: 'sometimes',
    summary: 'An Enumeration has no values, or a StructuredValue no elements.',
    message: ({ subject, attribute }: About & Blocks & { attribute: string }) =>
      `The ${attribute} of ${subject} are empty.`,
  }),
  'default-not-listed': rule({
    code: 'ERR_MISSING_DEFAULT_VALUE',
    ...error,
    summary: "A State's default is none of its values.",
    message: ({ subject, value }: About & { value: string; suggestion?: string }) =>
      `The default ${value} of ${subject} is none of its values.`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'property-as-value': rule({
    code: 'ERR_LITERAL_EXPECTED',
    ...error,
    blocks: true,
    summary: 'A Property stands among the values of an Enumeration.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} lists the Property ${property} as a value.`,
    hint: () => 'Use a literal, a samm:Value or an Entity instance.',
  }),
  'missing-part': rule({
    code: 'ERR_MISSING_PROPERTY',
    ...error,
    blocks: 'sometimes',
    summary:
      'An instance lacks a required Property, a Constraint has no bound, ' +
      'or a StructuredValue has no Property.',
    message: ({ subject, missing }: About & Blocks & { missing: string }) =>
      `${subject} needs ${missing}.`,
  }),
  'list-required': rule({
    code: 'ERR_LIST_REQUIRED',
    ...error,
    summary: "An instance's value for a collection is no list with members.",
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} needs a list with at least one member for ${property}, which is a collection.`,
  }),
  'foreign-assertion': rule({
    code: 'ERR_INVALID_PROPERTY',
    ...error,
    summary: 'An instance has a value for a Property that its Entity lacks.',
    message: ({
      subject,
      property,
      entity,
    }: About & { property: string; entity: string; suggestion?: string }) =>
      `${subject} has a value for ${property}, which is no Property of ${entity}.`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'equal-instances': rule({
    code: 'ERR_DUPLICATE_ENTRY',
    ...warning,
    summary: 'Two instances of an Entity have the same values.',
    message: ({ subject, other }: About & { other: string }) =>
      `${subject} has the same values as ${other}.`,
  }),
  'invalid-pattern': rule({
    code: 'ERR_INVALID_REGEX',
    ...error,
    blocks: true,
    summary: 'A pattern or deconstruction rule is no regular expression.',
    message: ({ subject, reason }: About & { pattern: string; reason: string }) =>
      `The pattern of ${subject} is no regular expression: ${reason}.`,
  }),
  'untranslatable-pattern': rule({
    code: 'ERR_UNSUPPORTED_REGEX',
    ...warning,
    summary: 'A pattern cannot be translated to JavaScript. No artifact applies it.',
    message: ({ subject, reason }: About & { pattern: string; reason: string }) =>
      `The pattern of ${subject} cannot be translated, and is not applied: ${reason}.`,
    hint: () => 'Say the same with plain classes, groups and quantifiers.',
  }),
  'javascript-only-pattern': rule({
    code: 'ERR_UNPORTABLE_REGEX',
    ...warning,
    summary: 'A pattern has a part that only JavaScript reads. It is applied, but ESMF refuses it.',
    message: ({ subject, feature }: About & { pattern: string; feature: string }) =>
      `The pattern of ${subject} has ${feature}, which neither XPath nor Java reads.`,
    hint: () => 'It is applied as JavaScript means it, but other SAMM tools may refuse it.',
  }),
  'slow-pattern': rule({
    code: 'ERR_LIMIT',
    ...error,
    blocks: true,
    summary: 'A pattern backtracks on an example or a value for longer than the time limit.',
    message: ({ subject, limit }: About & { limit: number }) =>
      `A pattern of ${subject} takes more than ${limit} ms on its value.`,
    hint: () => 'Avoid a repetition inside a repetition, as in (a+)+.',
  }),
  'invalid-language-code': rule({
    code: 'ERR_WRONG_LANGCODE',
    ...error,
    summary: 'A language code is not in ISO 639-1.',
    message: ({ value }: { value: string }) =>
      `${value} is no language code of ISO 639-1, such as "de".`,
  }),
  'invalid-locale-code': rule({
    code: 'ERR_JAVASCRIPT',
    ...error,
    summary: 'A locale code is no BCP 47 language tag.',
    message: ({ value, reason }: { value: string; reason: string }) =>
      `${value} is no BCP 47 tag, such as "de-CH": ${reason}.`,
  }),
  'unfit-deconstruction': rule({
    code: 'ERR_JAVASCRIPT',
    ...error,
    summary:
      'A deconstruction rule has not one group for each Property, or does not give back their examples.',
    message: ({ subject, reason }: About & { reason: string }) =>
      `The deconstruction rule of ${subject} ${reason}.`,
  }),
  'unfit-part': rule({
    code: 'ERR_WRONG_USAGE',
    ...error,
    summary: 'A part of a StructuredValue is a collection, an Either or a StructuredValue.',
    message: ({ subject, property, kind }: About & { property: string; kind: string }) =>
      `${subject} cannot have ${property} as a part, because it is a ${kind}.`,
  }),
  unsatisfiable: rule({
    code: 'ERR_INVALID_VALUE',
    ...error,
    blocks: true,
    summary: 'No value can meet a range, a length, or all the Constraints of a Trait.',
    message: ({ subject, reason }: About & { reason: string }) =>
      `No value can meet ${subject}: ${reason}.`,
  }),
  'example-not-allowed': rule({
    code: 'ERR_EXAMPLE_VALUE_NOT_ALLOWED',
    ...error,
    summary: 'A boolean example is not spelt `true` or `false`.',
    message: ({ subject, value }: About & { value: string }) =>
      `The example ${value} of ${subject} must be true or false, in lower case.`,
  }),
  'example-breaks-pattern': rule({
    code: 'ERR_WRONG_EXAMPLE_VALUE',
    ...error,
    summary: "An example does not match the pattern of its Property's Trait.",
    message: ({ subject, value, pattern }: About & { value: string; pattern: string }) =>
      `The example ${value} of ${subject} does not match the pattern ${pattern}`,
    hint: () => 'Mend the example or the pattern. A build leaves the example out.',
  }),
  'value-breaks-constraint': rule({
    code: 'ERR_CONSTRAINT_BROKEN',
    ...warning,
    summary:
      "An example, a default, an enumeration value or an instance's value breaks " +
      'a Constraint or an Enumeration.',
    message: ({
      subject,
      role,
      value,
      fault,
    }: About & { role: string; value: string; fault: ValueFault }) =>
      `The ${role} ${value} of ${subject} ${explain(fault)}.`,
  }),
  naming: rule({
    code: 'ERR_NAMING',
    ...warning,
    advice: true,
    summary: "A name or namespace does not follow SAMM's conventions.",
    message: ({ subject, convention }: About & { convention: string; suggestion?: string }) =>
      `${subject} should be written in ${convention}.`,
    hint: ({ suggestion }) => suggestion && `Name it ${suggestion}.`,
  }),
  undocumented: rule({
    code: 'ERR_UNDOCUMENTED',
    ...warning,
    advice: true,
    summary:
      'An Aspect, Property, Entity, Operation or Event has no preferred name or no description.',
    message: ({ subject, missing }: About & { missing: readonly string[] }) =>
      `${subject} has no ${missing.join(' and no ')}.`,
  }),
  'shape-violation': rule({
    code: 'ERR_SHAPE',
    ...error,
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
    ...error,
    blocks: true,
    summary:
      "One of the user's own shapes uses SPARQL, JavaScript or something else that we do not run.",
    message: ({ feature }: { feature: string }) =>
      `This shape is not supported, and was not checked: ${feature}.`,
    hint: () => 'Only SHACL Core is run.',
  }),
}
