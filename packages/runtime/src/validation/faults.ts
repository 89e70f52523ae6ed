import type { IssueKind, PayloadIssue } from '../validation.ts'
import { isObject } from './objects.ts'

/**
 * What is wrong with a value, wherever it stands. `expected` ends the sentence "It must be ...",
 * and `describe` the sentence "It must be so, but ...".
 */
export type Fault = readonly [
  kind: IssueKind,
  expected: string,
  describe?: (value: unknown, subject: string) => string,
]

/** The way to a value. The payload itself has no parent. */
export interface Position {
  readonly parent?: Position
  readonly key?: string | number
  readonly property?: PayloadIssue['property']
  /** The value is that of an optional Property. */
  readonly optional?: boolean
}

export const quote = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : String(value)

export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'is an array'
  if (isObject(value)) return 'is an object'
  if (typeof value === 'function' || typeof value === 'bigint') return `is a ${typeof value}`
  const isLong = typeof value === 'string' && value.length > 60
  return `is ${quote(isLong ? `${value.slice(0, 57)}...` : value)}`
}

export const describeLength = (value: unknown): string => `has ${[...(value as string)].length}`

export function toIssue(fault: Fault, value: unknown, position: Position): PayloadIssue {
  const [kind, expected, describe] = fault
  const { property, optional } = position
  const path: (string | number)[] = []
  for (let at = position; at.parent; at = at.parent) path.unshift(at.key as string | number)
  const steps = path
    .map((key) => (/^[A-Za-z_]\w*$/.test(`${key}`) ? `.${key}` : `[${quote(key)}]`))
    .join('')
  const subject = steps.replace(/^\./, '')

  // To call a value an object helps only where it should be something else.
  const isShown = describe || kind === 'type' || !isObject(value)
  let predicate = `must be ${expected}`
  if (isShown) predicate += `, but ${(describe ?? describeValue)(value, subject)}`
  if (optional && value === null) predicate += ' (the option "nullable" allows that)'
  if (kind === 'required') predicate = 'is missing'

  const message = `${subject || 'The payload'} ${predicate}.`
  const issue = { kind, message, path, jsonPath: `$${steps}`, expected }
  return property ? { ...issue, property: { ...property } } : issue
}
