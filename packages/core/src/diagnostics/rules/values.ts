import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'
import { explainValueFault, type ValueFault } from '../value-fault.ts'
import type { About, Blocks } from './structure.ts'

/** Rules for the values that a model states: examples, defaults, bounds and instances. */
export const valueRules = {
  'value-of-wrong-type': rule({
    code: 'ERR_WRONG_DATATYPE',
    severity: 'error',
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
    severity: 'error',
    blocks: 'sometimes',
    summary: 'An Enumeration has no values, or a StructuredValue no elements.',
    message: ({ subject, attribute }: About & Blocks & { attribute: string }) =>
      `The ${attribute} of ${subject} are empty.`,
  }),
  'default-not-listed': rule({
    code: 'ERR_MISSING_DEFAULT_VALUE',
    severity: 'error',
    summary: "A State's default is none of its values.",
    message: ({ subject, value }: About & { value: string; suggestion?: string }) =>
      `The default ${value} of ${subject} is none of its values.`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'property-as-value': rule({
    code: 'ERR_LITERAL_EXPECTED',
    severity: 'error',
    blocks: true,
    summary: 'A Property stands among the values of an Enumeration.',
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} lists the Property ${property} as a value.`,
    hint: () => 'Use a literal, a samm:Value or an Entity instance.',
  }),
  'missing-part': rule({
    code: 'ERR_MISSING_PROPERTY',
    severity: 'error',
    blocks: 'sometimes',
    summary:
      'An instance lacks a required Property, a Constraint has no bound, ' +
      'or a StructuredValue has no Property.',
    message: ({ subject, missing }: About & Blocks & { missing: string }) =>
      `${subject} needs ${missing}.`,
  }),
  'list-required': rule({
    code: 'ERR_LIST_REQUIRED',
    severity: 'error',
    summary: "An instance's value for a collection is no list with members.",
    message: ({ subject, property }: About & { property: string }) =>
      `${subject} needs a list with at least one member for ${property}, which is a collection.`,
  }),
  'foreign-assertion': rule({
    code: 'ERR_INVALID_PROPERTY',
    severity: 'error',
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
    severity: 'warning',
    summary: 'Two instances of an Entity have the same values.',
    message: ({ subject, other }: About & { other: string }) =>
      `${subject} has the same values as ${other}.`,
  }),
  'invalid-language-code': rule({
    code: 'ERR_WRONG_LANGCODE',
    severity: 'error',
    summary: 'A language code is not in ISO 639-1.',
    message: ({ value }: { value: string }) =>
      `${value} is no language code of ISO 639-1, such as "de".`,
  }),
  'invalid-locale-code': rule({
    code: 'ERR_JAVASCRIPT',
    severity: 'error',
    summary: 'A locale code is no BCP 47 language tag.',
    message: ({ value, reason }: { value: string; reason: string }) =>
      `${value} is no BCP 47 tag, such as "de-CH": ${reason}.`,
  }),
  unsatisfiable: rule({
    code: 'ERR_INVALID_VALUE',
    severity: 'error',
    blocks: true,
    summary: 'No value can meet a range, a length, or all the Constraints of a Trait.',
    message: ({ subject, reason }: About & { reason: string }) =>
      `No value can meet ${subject}: ${reason}.`,
  }),
  'example-not-allowed': rule({
    code: 'ERR_EXAMPLE_VALUE_NOT_ALLOWED',
    severity: 'error',
    summary: 'A boolean example is not spelt `true` or `false`.',
    message: ({ subject, value }: About & { value: string }) =>
      `The example ${value} of ${subject} must be true or false, in lower case.`,
  }),
  'example-breaks-pattern': rule({
    code: 'ERR_WRONG_EXAMPLE_VALUE',
    severity: 'error',
    summary: "An example does not match the pattern of its Property's Trait.",
    message: ({ subject, value, pattern }: About & { value: string; pattern: string }) =>
      `The example ${value} of ${subject} does not match the pattern ${pattern}`,
    hint: () => 'Mend the example or the pattern. A build leaves the example out.',
  }),
  'value-breaks-constraint': rule({
    code: 'ERR_CONSTRAINT_BROKEN',
    severity: 'warning',
    summary:
      "An example, a default, an enumeration value or an instance's value breaks " +
      'a Constraint or an Enumeration.',
    message: ({
      subject,
      role,
      value,
      fault,
    }: About & { role: string; value: string; fault: ValueFault }) =>
      `The ${role} ${value} of ${subject} ${explainValueFault(fault)}.`,
  }),
}
