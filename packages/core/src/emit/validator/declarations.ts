import type { Aspect } from '../../model/elements.ts'
import { typeNamesOf } from '../types/names.ts'
import { literal } from './code.ts'
import { keyed } from './members.ts'

/** The declarations of a validator, with the payload types from `typesSpecifier`. `declare` is an error inside a `declare module` block. */
export function declarationsOf(aspect: Aspect, typesSpecifier: string, ambient: boolean): string {
  const names = typeNamesOf(aspect)
  const validator = (name: string): string => `Validator<types.${name}>`
  const members = (entries: readonly (readonly [string, string])[]): string =>
    `{${entries.map(([key, type]) => `\n  readonly ${literal(key)}: ${type}`).join('')}${entries.length ? '\n' : ''}}`
  const operations = keyed([...names.operations], ([{ name }]) => name).map(
    ([key, [, { input, output }]]) =>
      [
        key,
        `{ readonly input: ${validator(input)}${output ? `; readonly output: ${validator(output)}` : ''} }`,
      ] as const,
  )
  const events = keyed([...names.events], ([{ name }]) => name).map(
    ([key, [, parameters]]) => [key, validator(parameters)] as const,
  )
  const payload = `types.${names.aspect}`
  return `import type { PayloadIssue, PayloadResult, Validator } from 'unplugin-samm/runtime'
import type * as types from ${literal(typesSpecifier)}

/** Whether a value is a valid payload. */
export function is(value: unknown): value is ${payload}
/** The value itself, or all of its issues. */
export function validate(value: unknown): PayloadResult<${payload}>
/** The value itself. Throws a \`PayloadError\` with all of its issues. */
export function parse(value: unknown): ${payload}
/** For each Operation, a validator for the object of its inputs and one for the value of its output. */
export const operations: ${members(operations)}
/** For each Event, a validator for the object of its parameters. */
export const events: ${members(events)}
export class PayloadError extends Error {
  constructor(issues: readonly PayloadIssue[])
  readonly issues: readonly PayloadIssue[]
}
/** A Standard Schema for the payload. */
${ambient ? '' : 'declare '}const validator: ${validator(names.aspect)}
export default validator
`
}
