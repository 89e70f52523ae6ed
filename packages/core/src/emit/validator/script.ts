import type * as helpers from '@samm/runtime/validation/index.ts'
import helperSources from '@samm/runtime/validation/index.ts?declarations'
import { isJsonObject, type ExactJson } from '../../payload/exact-json.ts'
import { ExactNumber } from '../../payload/exact-number.ts'
import { capitalised, identifierFor, Scope } from '../types/identifiers.ts'
import type { ValidatorFormat } from './options.ts'
import { printBlock, printKey, quoted } from './syntax.ts'

export type HelperName = keyof typeof helpers
type HelperType = 'Fault' | 'ObjectInspector'

export interface ScriptOptions {
  readonly format: ValidatorFormat
  /** An optional Property may also be `null`. */
  readonly nullable: boolean
  /** Numbers may be `ExactNumber`s. `runExactValidator` provides the functions for them. */
  readonly exact?: boolean
  /** The names that the code around the script declares. */
  readonly provided?: readonly string[]
}

/** Collects the declarations of one validator, each once, with the helpers that they need. */
export class Script {
  readonly options: ScriptOptions
  readonly #scope = new Scope()
  readonly #helpers = new Set<string>()
  readonly #namesByCode = new Map<string, string>()
  readonly #statements: string[] = []
  readonly #earlyStatements: string[] = []

  constructor(options: ScriptOptions) {
    this.options = options
    for (const name of helperSources.keys()) this.#scope.claim(name)
  }

  /** Puts a helper into the script, and gives its name. */
  use(name: HelperName | HelperType): string {
    this.#include(name)
    return name
  }

  call(helper: HelperName, ...args: readonly (string | number)[]): string {
    return `${this.use(helper)}(${args.join(', ')})`
  }

  /** A type annotation, or nothing in JavaScript. */
  annotate(type: () => string): string {
    return this.options.format === 'ts' ? `: ${type()}` : ''
  }

  /** A free name, such as `isWheel` for `is` and `wheel`. */
  claim(verb: string, noun: string): string {
    return this.#scope.claim(identifierFor(verb + capitalised(noun)))
  }

  /** Adds a statement. An early one must not need any other yet, and all others may use it. */
  add(statement: string, { early = false } = {}): void {
    const statements = early ? this.#earlyStatements : this.#statements
    statements.push(statement)
  }

  /** The name of a constant with this value. */
  declareConstant(verb: string, noun: string, expression: string): string {
    return this.#declareOnce(verb, noun, expression, (name) => `const ${name} = ${expression}`)
  }

  /** The name of a function with this signature and body. */
  declareFunction(verb: string, noun: string, code: string): string {
    return this.#declareOnce(verb, noun, code, (name) => `function ${name}${code}`)
  }

  /** What follows the name of a function that tells whether `value` is valid. */
  printTest(statements: readonly string[]): string {
    const signature = `(value${this.annotate(() => 'unknown')})${this.annotate(() => 'boolean')}`
    return `${signature} ${printBlock('{', statements, '}')}`
  }

  printValue(json: ExactJson): string {
    if (json instanceof ExactNumber)
      return this.options.exact ? `readNumber(${quoted(json.digits)})` : String(Number(json))
    if (Array.isArray(json)) return `[${json.map((each) => this.printValue(each)).join(', ')}]`
    if (!isJsonObject(json)) return typeof json === 'string' ? quoted(json) : String(json)
    const entries = Object.entries(json).map(
      ([key, value]) => `${printKey(key)}: ${this.printValue(value)}`,
    )
    return `{ ${entries.join(', ')} }`
  }

  print(): string {
    const helperCode = [...helperSources]
      .filter(([name]) => this.#helpers.has(name))
      .map(([, source]) => source[this.options.format].code)
    return [...helperCode, ...this.#earlyStatements, ...this.#statements].join('\n\n')
  }

  #declareOnce(verb: string, noun: string, code: string, print: (name: string) => string): string {
    const known = this.#namesByCode.get(code)
    if (known) return known
    const name = this.claim(verb, noun)
    this.#namesByCode.set(code, name)
    this.add(print(name))
    return name
  }

  #include(name: string): void {
    if (this.#helpers.has(name) || this.options.provided?.includes(name)) return
    this.#helpers.add(name)
    const uses = helperSources.get(name)?.[this.options.format].uses ?? []
    for (const used of uses) this.#include(used)
  }
}

/** Reads a key of the object `value`. */
export function printAccess(key: string, script: Script): string {
  if (key in Object.prototype) return script.call('readKey', 'value', quoted(key))
  // Some projects forbid a dot for a key that a type does not name.
  const allowsDot = script.options.format === 'js' && /^[A-Za-z_]\w*$/.test(key)
  return allowsDot ? `value.${key}` : `value[${quoted(key)}]`
}
