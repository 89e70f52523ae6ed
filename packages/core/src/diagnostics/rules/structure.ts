import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

/**
 * The element as a message names it, such as `Property :speed`, and the attribute with its prefix.
 */
export interface OnAttribute {
  readonly subject: string
  readonly attribute: string
}

export type About = {
  /** The element as a message names it, such as `Entity :Position`. */
  readonly subject: string
}

/** Whether this fault leaves the payload undefined. */
export interface Blocks {
  readonly blocks: boolean
}

type WrongValue = OnAttribute &
  Blocks & {
    readonly expected: string
    readonly actual: string
    readonly suggestion?: string
    /** What to write instead. */
    readonly advice?: string
  }

/** ESMF has several codes for a value of the wrong sort, by where it stands. */
const wrongValue = <const Code extends string>(code: Code, summary: string) =>
  rule({
    code,
    severity: 'error',
    blocks: 'sometimes',
    summary,
    message: ({ subject, attribute, expected, actual }: WrongValue) =>
      `${subject} needs ${expected} for ${attribute}, but has ${actual}.`,
    hint: ({ advice }) => advice,
  })

/** What the vocabulary table says of each node on its own. */
export const structureRules = {
  'missing-type': rule({
    code: 'ERR_NO_TYPE',
    severity: 'error',
    blocks: true,
    summary: "An element does not say which of SAMM's classes it is.",
    message: ({ subject }: { subject: string; likely?: string }) =>
      `${subject} has no SAMM class as its type.`,
    hint: ({ likely }) => `Add a type, such as "a ${likely ?? 'samm:Property'}".`,
  }),
  'lost-aspect': rule({
    code: 'ERR_NO_ASPECT',
    severity: 'error',
    blocks: true,
    summary: 'A file seems meant to define an Aspect, but its type is misspelt or missing.',
    message: ({ subject, reason }: { subject: string; reason: string }) =>
      `${subject} seems meant as an Aspect, but is none: ${reason}.`,
    hint: () => 'Write ":Name a samm:Aspect", and check the @prefix line of samm.',
  }),
  'several-types': rule({
    code: 'ERR_SEVERAL_TYPES',
    severity: 'error',
    blocks: true,
    summary: 'An element is of two classes that exclude each other.',
    message: ({ subject, types }: { subject: string; types: readonly string[] }) =>
      `${subject} cannot be both ${types.join(' and ')}.`,
    hint: () => 'If these are two elements, give each its own name.',
  }),
  'instance-of-instance': rule({
    code: 'ERR_DOUBLE_INSTANTIATION',
    severity: 'error',
    blocks: true,
    summary: "An element's type is an element, not a class or an Entity.",
    message: ({ subject, type }: { subject: string; type: string }) =>
      `${subject} cannot have the type ${type}, which is itself an element and no class.`,
    hint: ({ type }) => `Refer to ${type} directly, or wrap it in a samm-c:Trait.`,
  }),
  'anonymous-element': rule({
    code: 'ERR_NODEKIND',
    severity: 'error',
    blocks: true,
    summary: 'An element that needs a name has none.',
    message: ({ type }: { type: string }) => `A ${type} cannot be anonymous.`,
    hint: () => 'Define it under a name, and refer to that.',
  }),
  unresolved: rule({
    code: 'ERR_UNRESOLVED',
    severity: 'error',
    blocks: 'sometimes',
    summary: 'A reference leads to no element, unit or word of SAMM.',
    message: ({
      subject,
      attribute,
      reference,
    }: OnAttribute &
      Blocks & { reference: string; urn: string; tried: readonly string[]; suggestion?: string }) =>
      `${reference} is not defined. ${subject} uses it as ${attribute}.`,
    hint: ({ suggestion, tried }) => {
      const places = tried.length ? `Looked in: ${tried.join('; ')}.` : undefined
      return [didYouMean(suggestion), places].filter(Boolean).join(' ')
    },
  }),
  'missing-attribute': rule({
    code: 'ERR_MIN_COUNT',
    severity: 'error',
    blocks: 'sometimes',
    summary: 'An element lacks an attribute that its class requires.',
    message: ({
      subject,
      attribute,
    }: OnAttribute & Blocks & { expected: string; misspelt?: string }) =>
      `${subject} has no ${attribute}.`,
    hint: ({ attribute, expected, misspelt }) =>
      misspelt
        ? `Did you mean ${attribute} in place of ${misspelt}?`
        : `Add ${attribute} with ${expected}.`,
  }),
  'missing-data-type': rule({
    code: 'ERR_NO_DATATYPE',
    severity: 'error',
    blocks: true,
    summary: 'A Characteristic has no data type.',
    message: ({ subject }: { subject: string; misspelt?: string }) =>
      `${subject} has no samm:dataType.`,
    hint: ({ misspelt }) =>
      misspelt
        ? `Did you mean samm:dataType in place of ${misspelt}?`
        : 'Add samm:dataType, with a type such as xsd:string or with an Entity.',
  }),
  'missing-member-type': rule({
    code: 'ERR_MISSING_DATATYPE',
    severity: 'error',
    blocks: true,
    summary: 'A collection does not say what its members are.',
    message: ({ subject }: { subject: string; misspelt?: string; suggestion?: string }) =>
      `${subject} has neither a samm:dataType nor a samm-c:elementCharacteristic.`,
    hint: ({ misspelt }) =>
      misspelt ? `Check the spelling of ${misspelt}.` : 'Add one of the two.',
  }),
  'too-many-values': rule({
    code: 'ERR_MAX_COUNT',
    severity: 'error',
    blocks: 'sometimes',
    summary: 'An attribute has more values than it may have.',
    message: ({
      subject,
      attribute,
      max,
      actual,
    }: OnAttribute & Blocks & { max: number; actual: number }) =>
      max
        ? `${subject} has ${actual} values for ${attribute}, but may have only one.`
        : `${subject} may not have ${attribute}.`,
    hint: ({ max }) =>
      max ? 'Keep one. If the element is defined twice, join the two or rename one.' : 'Remove it.',
  }),
  'wrong-node-kind': wrongValue(
    'ERR_NODEKIND',
    'A literal, a reference or a list stands where another of the three must.',
  ),
  'wrong-class': wrongValue(
    'ERR_CLASS_TYPE',
    'A reference leads to an element of the wrong class.',
  ),
  'wrong-literal-type': wrongValue(
    'ERR_TYPE',
    'A literal has another data type than its attribute needs, or a text has no language.',
  ),
  'wrong-constant': wrongValue(
    'ERR_VALUE_FROM_LIST',
    'An encoding or a bound definition is none of those that SAMM has.',
  ),
  'wrong-type-reference': wrongValue(
    'ERR_WRONG_DATATYPE',
    'A data type, a unit, a value or a part of a StructuredValue is something else.',
  ),
  'wrong-member-characteristic': wrongValue(
    'ERR_MISSING_DATATYPE',
    'The `elementCharacteristic` of a collection is no Characteristic.',
  ),
  'wrong-property-use': wrongValue(
    'ERR_INVALID_PROPERTY',
    'A member of a list of Properties is no Property, or is marked with a wrong value.',
  ),
  'invalid-literal': rule({
    code: 'ERR_INVALID_LEXICAL_VALUE',
    severity: 'error',
    blocks: 'sometimes',
    summary: 'A literal is no value of its own data type.',
    message: ({
      value,
      dataType,
    }: Blocks & { value: string; dataType: string; example?: string; advice?: string }) =>
      `${value} is no valid ${dataType}.`,
    hint: ({ example, advice }) => advice ?? (example && `A valid one is "${example}".`),
  }),
  'empty-text': rule({
    code: 'ERR_MIN_LENGTH',
    severity: 'error',
    summary: 'A preferred name or description is empty.',
    message: ({ subject, attribute }: OnAttribute & { min: number; actual: number }) =>
      `The ${attribute} of ${subject} is empty.`,
    hint: () => 'Write one, or remove the attribute.',
  }),
  'repeated-language': rule({
    code: 'ERR_DUPLICATE_LANGUAGE',
    severity: 'error',
    summary: 'An element has two preferred names or descriptions in one language.',
    message: ({ subject, attribute, language }: OnAttribute & { language: string }) =>
      `${subject} has more than one ${attribute} in "${language}".`,
    hint: () => 'Keep one. A build uses the first.',
  }),
  'unknown-attribute': rule({
    code: 'ERR_UNKNOWN_ATTRIBUTE',
    severity: 'warning',
    summary: 'An attribute is misspelt, or does not belong to this class. It is ignored.',
    message: ({ subject, attribute }: OnAttribute & { suggestion?: string }) =>
      `${attribute} is no attribute of ${subject}, and is ignored.`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'ignored-statement': rule({
    code: 'ERR_IGNORED_STATEMENT',
    severity: 'warning',
    summary:
      'A statement has no effect where it stands, as a mark on an abstract Property has none.',
    message: ({ what, reason }: { what: string; reason: string; remedy?: string }) =>
      `${what} is ignored: ${reason}.`,
    hint: ({ remedy }) => remedy,
  }),
  'foreign-statement': rule({
    code: 'ERR_FOREIGN_STATEMENT',
    severity: 'warning',
    advice: true,
    summary: 'An element has an attribute or type from another vocabulary. No artifact shows it.',
    message: ({ subject, word }: { subject: string; word: string; instead?: string }) =>
      `${subject} has ${word}, which is no word of SAMM, and reaches no artifact.`,
    hint: ({ instead }) => didYouMean(instead),
  }),
  'refused-by-esmf': rule({
    code: 'ERR_UNPORTABLE',
    severity: 'warning',
    advice: true,
    summary: 'Something has a clear meaning, and builds, but ESMF refuses a model that has it.',
    message: ({ subject, what }: { subject: string; what: string }) =>
      `${subject} has ${what}. That builds here, but ESMF refuses it.`,
  }),
  'misplaced-mark': rule({
    code: 'ERR_MISPLACED_MARK',
    severity: 'warning',
    summary:
      'A Property itself has `samm:optional`, `samm:notInPayload` or `samm:payloadName`. ' +
      'As in ESMF, that holds wherever it is used.',
    message: ({ subject, attribute }: OnAttribute) =>
      `${subject} has ${attribute}, which belongs where the Property is used. ` +
      `It holds for every use.`,
    hint: ({ attribute }) =>
      `Write [ samm:property ... ; ${attribute} ... ] in the list of Properties.`,
  }),
  'newer-word': rule({
    code: 'ERR_NEWER_WORD',
    severity: 'warning',
    summary: 'A word came with a later version of SAMM than the file uses.',
    message: ({ word, since, version }: { word: string; since: string; version: string }) =>
      `${word} came with SAMM ${since}, but this file uses ${version}.`,
    hint: () => 'Run "sammc migrate".',
  }),
}
