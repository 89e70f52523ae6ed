import type { IssueKind } from '@samm/runtime/validation.ts'
import { HELPERS, type Helper } from './helpers.ts'

/** One thing that a value must be. */
export interface Demand {
  readonly kind: IssueKind
  /** Ends the sentence "It must be ...". */
  readonly expected: string
  /** JavaScript about `value`. It may rely on the demands before it. */
  readonly test: string
}

/** A JavaScript literal. */
export const literal = (value: unknown): string => JSON.stringify(value)

/** The declarations that one validator's checks need, each once. */
export class Code {
  readonly #helpers = new Set<Helper>()
  readonly #constants = new Map<string, string>()

  call(helper: Helper, ...args: readonly string[]): string {
    this.#helpers.add(helper)
    return `${helper}(${args.join(', ')})`
  }

  /** The name of a constant with this value. */
  constant(stem: string, expression: string): string {
    if (!this.#constants.has(expression))
      this.#constants.set(expression, `$${stem}${this.#constants.size}`)
    return this.#constants.get(expression)!
  }

  pattern(source: string, flags = ''): string {
    return this.constant('pattern', `new RegExp(${literal(source)}, ${literal(flags)})`)
  }

  /** The name of a function that gives the first demand that a value does not meet, as `[kind, expected]`. */
  check(demands: readonly Demand[]): string {
    const lines = demands.map(
      ({ kind, expected, test }) => `  if (!(${test})) return ${literal([kind, expected])}\n`,
    )
    return this.constant('check', `(value) => {\n${lines.join('')}}`)
  }

  declarations(): string[] {
    return [
      ...[...this.#helpers].map((helper) => HELPERS[helper]),
      ...[...this.#constants].map(([expression, name]) => `const ${name} = ${expression}`),
    ]
  }
}
