import { getOrCreate } from '../../../common/maps.ts'
import type { Context } from '../context.ts'
import { identifierFor } from '../identifiers.ts'
import { braces } from '../layout.ts'
import { keyText, quote } from '../quoting.ts'
import { constant, factory, type Parameter, type Statement } from '../statements.ts'
import { repeatedTextsOf } from './repeated-texts.ts'

// Both hold an argument to the type that the caller expects, and give tsc nothing to infer it from.
// Without the condition, TypeScript 5.0 would not hand that type on to the calls inside.
const MEMBERS_TYPE =
  '$Meta extends unknown ? { [$Key in keyof $Meta as $Key]?: $Meta[$Key] } : never'
const CHARACTERISTIC_TYPE = "$Meta['characteristic' & keyof $Meta]"

const LITERAL_TYPE =
  "<$Value extends string | number | boolean>(value: $Value) => { kind: 'Literal'; value: $Value }"

/**
 * The functions and constants that spare a module what all its elements would repeat. A minifier
 * cannot shorten keys and URNs, which would make up a third of a bundle. Each getter defines its
 * part on first use, and gives its name.
 */
export class Factories {
  /** None of them belongs in the module's declarations. */
  readonly statements: Statement[] = []
  readonly #context: Context
  /** With one language, a factory takes a text as a string. */
  readonly onlyLanguage: string | undefined
  readonly #textType: string
  readonly #repeatedTexts: ReadonlySet<string>
  readonly #names = new Map<string, string>()

  constructor(context: Context, textsType: string) {
    this.#context = context
    this.#repeatedTexts = repeatedTextsOf(context.aspect)
    this.onlyLanguage = context.languages.length === 1 ? context.languages[0] : undefined
    this.#textType = this.onlyLanguage === undefined ? textsType : 'string'
  }

  /** A constant with the start of a URN, up to its `#`. */
  namespace(prefix: string): string {
    const lastWord = /(\w+):[^:]*$/.exec(prefix)?.[1] ?? 'namespace'
    return this.sharedText(prefix, `$${lastWord}Urn`)
  }

  /** A description or a link, as a constant if several elements have it. */
  text(text: string): string {
    return this.#repeatedTexts.has(text) ? this.sharedText(text, '$text') : quote(text)
  }

  sharedText(text: string, wantedName: string): string {
    const value = quote(text)
    return this.#define(value, wantedName, (name) => constant({ name, value }))
  }

  /** Makes an element that has a URN. */
  get element(): string {
    return this.#define('element', '$element', (name) => {
      const members = [
        'kind',
        'urn: namespace + name',
        'name',
        `preferredName: ${this.#byLanguage('preferredName')}`,
        `description: description === undefined ? {} : ${this.#byLanguage('description')}`,
        'see: []',
        '...members',
      ]
      return factory({
        name,
        parameters: [{ name: 'kind', type: 'string' }, ...this.#parameters()],
        body: [`return ${braces(members, ',')};`],
      })
    })
  }

  /** Makes a required Property whose key is its name, unless `members` says otherwise. */
  get property(): string {
    return this.#define('property', '$property', (name) =>
      factory({
        name,
        parameters: [
          { name: 'characteristic', type: 'unknown', typeForCallers: CHARACTERISTIC_TYPE },
          ...this.#parameters(),
        ],
        body: [
          `const own = { payloadName: name, optional: false, characteristic, get: ${this.#getter}(name), ...members };`,
          `return ${this.element}('Property', namespace, name, preferredName, description, own);`,
        ],
      }),
    )
  }

  /** Makes an entry of an Enumeration's `values` from a string, number or boolean. */
  get literal(): string {
    return this.#define('literal', '$literal', (name) =>
      constant({
        name,
        type: LITERAL_TYPE,
        value: "(value) => ({ kind: 'Literal', value })",
      }),
    )
  }

  get #getter(): string {
    return this.#define('getter', '$getter', (name) =>
      constant({
        name,
        type: '(key: string) => (payload: { [key: string]: unknown }) => unknown',
        value: '(key) => (payload) => payload[key]',
      }),
    )
  }

  #parameters(): Parameter[] {
    return [
      { name: 'namespace', type: 'string' },
      { name: 'name', type: 'string' },
      { name: 'preferredName', type: this.#textType },
      { name: 'description', type: `${this.#textType} | undefined` },
      { name: 'members', type: 'object', typeForCallers: MEMBERS_TYPE },
    ]
  }

  #byLanguage(text: string): string {
    if (this.onlyLanguage === undefined) return text
    return `{ ${keyText(this.onlyLanguage)}: ${text} }`
  }

  #define(key: string, wanted: string, describe: (name: string) => Statement): string {
    return getOrCreate(this.#names, key, () => {
      const name = this.#context.names.scope.claim(identifierFor(wanted))
      this.statements.push({ ...describe(name), isImplementation: true })
      return name
    })
  }
}
