import type { Aspect } from '../../model/elements.ts'
import { printBlock, quoted } from './syntax.ts'
import { listSubjects, type Subject, type Subjects } from './subjects.ts'

/** The comments of the module's exports. */
export const DOCS = {
  is: '/** Whether a value is a valid payload. */',
  validate: '/** The value itself, or its issues. */',
  parse: '/** The value itself. Throws a `PayloadError` with its issues. */',
  operations: '/** For each Operation, a validator for its inputs and one for its output. */',
  events: '/** For each Event, a validator for the object of its parameters. */',
  lenient: '/** Refuses only what would make the type untrue, and warns of all other issues. */',
  validator: '/** A Standard Schema for the payload. */',
}

type ValidatorType = 'Validator' | 'LenientValidator'

export const printType = ({ typeName }: Subject): string => `types.${typeName}`

const printValidatorType = (subject: Subject, generic: ValidatorType): string =>
  `${generic}<${printType(subject)}>`

export function printOperationsType({ operations }: Subjects, generic: ValidatorType): string {
  const members = operations.map(({ key, input, output }) => {
    const sides = [`readonly input: ${printValidatorType(input, generic)}`]
    if (output) sides.push(`readonly output: ${printValidatorType(output, generic)}`)
    return `readonly ${quoted(key)}: { ${sides.join('; ')} }`
  })
  return printBlock('{', members, '}')
}

export function printEventsType({ events }: Subjects, generic: ValidatorType): string {
  const members = events.map(
    ({ key, parameters }) => `readonly ${quoted(key)}: ${printValidatorType(parameters, generic)}`,
  )
  return printBlock('{', members, '}')
}

export function printLenientType(subjects: Subjects): string {
  const members = [
    `readonly operations: ${printOperationsType(subjects, 'LenientValidator')}`,
    `readonly events: ${printEventsType(subjects, 'LenientValidator')}`,
  ]
  const root = printValidatorType(subjects.root, 'LenientValidator')
  return `${root} & ${printBlock('{', members, '}')}`
}

/**
 * The declarations of a validator, with the payload types from `typesSpecifier`. With `ambient`,
 * they are for a `declare module` block, in which `declare` is an error.
 */
export function declarationsOf(aspect: Aspect, typesSpecifier: string, ambient: boolean): string {
  const subjects = listSubjects(aspect)
  const payload = printType(subjects.root)
  const imported = 'LenientValidator, PayloadIssue, PayloadResult, Validator'
  return `import type { ${imported} } from 'unplugin-samm/runtime'
import type * as types from ${quoted(typesSpecifier)}

${DOCS.is}
export function is(value: unknown): value is ${payload}
${DOCS.validate}
export function validate(value: unknown): PayloadResult<${payload}>
${DOCS.parse}
export function parse(value: unknown): ${payload}
${DOCS.operations}
export const operations: ${printOperationsType(subjects, 'Validator')}
${DOCS.events}
export const events: ${printEventsType(subjects, 'Validator')}
${DOCS.lenient}
export const lenient: ${printLenientType(subjects)}
export class PayloadError extends Error {
  constructor(issues: readonly PayloadIssue[], truncated?: boolean)
  readonly issues: readonly PayloadIssue[]
  /** The payload has more issues than those that are listed. */
  readonly truncated: boolean
}
${DOCS.validator}
${ambient ? '' : 'declare '}const validator: Validator<${payload}>
export default validator
`
}
