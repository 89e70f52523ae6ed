import type { IssueKind } from '@samm/runtime/validation.ts'
import type { Script } from './script.ts'
import { printBlock, quoted } from './syntax.ts'

/** One thing that a value must be. */
export interface Condition {
  readonly kind: IssueKind
  /** Ends the sentence "It must be ...". */
  readonly expected: string
  /** JavaScript about `value`. It may rely on the conditions before it. */
  readonly test: string
}

export type Operator = '>' | '>=' | '<' | '<='

export const lowerOperator = (exclusive: boolean): Operator => (exclusive ? '>' : '>=')
export const upperOperator = (exclusive: boolean): Operator => (exclusive ? '<' : '<=')

function negate(test: string): string {
  if (/^typeof value === "\w+"$/.test(test)) return test.replace('===', '!==')
  const isOneCall = /^[\w.]+\([^()]*\)$/.test(test)
  return isOneCall ? `!${test}` : `!(${test})`
}

/** The name of a function that gives a `Fault` for the first condition that a value fails. */
export function declareCheck(
  script: Script,
  noun: string,
  conditions: readonly Condition[],
  valueType = 'unknown',
): string {
  const statements = conditions.map(({ kind, expected, test }) => {
    const fault = [quoted(kind), quoted(expected)]
    if (kind === 'length') fault.push(script.use('describeLength'))
    return `if (${negate(test)}) return [${fault.join(', ')}]`
  })
  const parameter = `value${script.annotate(() => valueType)}`
  const result = script.annotate(() => `${script.use('Fault')} | undefined`)
  const body = printBlock('{', [...statements, 'return undefined'], '}')
  return script.declareFunction('check', noun, `(${parameter})${result} ${body}`)
}
