import type { Aspect, ComplexType, ModelElement } from '../../../model/elements.ts'
import type { ScalarName } from '../../../vocabulary/datatypes.ts'
import { object, objectValue, typed, type Code } from '../code.ts'
import type { Context } from '../context.ts'
import { summaryDocs } from '../docs.ts'
import { capitalised, identifierFor } from '../identifiers.ts'
import { unionOf } from '../layout.ts'
import { nameIn } from '../names.ts'
import { keyText, quote } from '../quoting.ts'
import { constant, objectAlias, typeAlias, typeImport, type Statement } from '../statements.ts'
import { Factories } from './factories.ts'

/** A Property, an Operation or an Event, under its key in a meta class. */
export interface Entry {
  readonly key: string
  readonly element: ModelElement
  readonly code: Code
}

/** The meta data of one module: plain objects, each defined once, that refer to each other. */
export class MetaModule {
  readonly context: Context
  readonly imports: Statement
  /** The name under which the types of `/runtime` are imported. */
  readonly runtime: string
  /** The name of the type of the chosen languages. */
  readonly language: string
  /** The type of a text in all those languages. */
  readonly textsType: string
  /** The name of the type that adds what all elements have to an element's exact members. */
  readonly exact: string
  readonly factories: Factories
  /** For each meta class, its type and then those of its parts. */
  readonly #classTypes: Statement[][] = []
  /** Those of the meta class that is being described. */
  #partTypes: Statement[] = []
  /** In the order in which they must run. */
  readonly #constants: Statement[] = []
  readonly #classes = new Map<Aspect | ComplexType, Code>()
  readonly #shared = new Map<ModelElement | ScalarName, Code>()

  constructor(context: Context) {
    const { aspect, names, interfaces } = context
    const declareClass = (element: Aspect | ComplexType, name: string): void => {
      const type = names.scope.claim(`Meta${name}`)
      this.#classes.set(element, { value: name, type, late: true })
    }
    declareClass(aspect, names.aspect)
    for (const entity of interfaces.keys()) declareClass(entity, nameIn(names.elements, entity))

    this.context = context
    this.runtime = names.scope.claim('samm')
    this.language = names.scope.claim('Language')
    this.exact = names.scope.claim('Meta')
    this.textsType = `${this.runtime}.Texts<${this.language}>`
    this.factories = new Factories(context, this.textsType)
    this.imports = typeImport(this.runtime, 'unplugin-samm/runtime')
  }

  /**
   * The types run from the outside in. tsc cuts a deep comparison short only where it met the inner
   * types later than the outer ones, and would else give up on a model with some fifteen levels.
   */
  get statements(): Statement[] {
    return [
      typeAlias({ name: this.language, type: unionOf(this.context.languages.map(quote)) }),
      typeAlias({
        name: this.exact,
        typeParameters: ['$Own'],
        type: `${this.runtime}.Exact<$Own, ${this.language}>`,
      }),
      ...this.#classTypes.toReversed().flat(),
      ...this.factories.statements,
      ...this.#constants,
    ]
  }

  /** Refers to a meta class, which need not be defined yet. */
  metaClass(element: Aspect | ComplexType): Code {
    return nameIn(this.#classes, element)
  }

  defineClass(element: Aspect | ComplexType, { value, type }: Code): void {
    const reference = this.metaClass(element)
    const name = reference.value
    const { place } = element
    const classType = typeAlias({ name: reference.type, isExported: true, place, type })
    this.#classTypes.push([classType, ...this.#partTypes])
    this.#partTypes = []
    // Rspack keeps unused constants that refer to each other, unless they come from a pure call.
    const pureValue = `/* @__PURE__ */ (() => (${value}))()`
    this.#constants.push(
      constant({ name, isExported: true, place, type: reference.type, value: pureValue }),
    )
    this.#classes.set(element, { ...reference, late: false })
  }

  /** Gives the type of a part a name, which an editor shows in place of all its members. */
  named(wanted: string, { key, element, code }: Entry): Entry {
    const name = this.context.names.scope.claim(identifierFor(`${wanted}${capitalised(key)}`))
    this.#partTypes.push(typeAlias({ name, place: element.place, type: code.type }))
    return { key, element, code: typed(code, name) }
  }

  /** An object whose keys an editor describes, and follows to the model. */
  record(wanted: string, entries: readonly Entry[]): Code {
    if (!entries.length) return object([])
    const name = this.context.names.scope.claim(wanted)
    const properties = entries.map(({ key, element, code }) => ({
      name: keyText(key),
      type: code.type,
      isReadonly: true,
      docs: summaryDocs(element, this.context.commentLanguage),
      place: element.place,
    }))
    this.#partTypes.push(objectAlias(name, properties))
    return { type: name, value: objectValue(entries.map(({ key, code }) => [key, code])) }
  }

  /** Refers to the private constant of an element or a scalar type, and defines it on first use. */
  shared(key: ModelElement | ScalarName, describe: () => Code): Code {
    const known = this.#shared.get(key)
    if (known) return known
    const wanted = typeof key === 'string' ? key : key.name
    const name = this.context.names.scope.claim(identifierFor(`$${wanted}`))
    const reference = { value: name, type: `typeof ${name}` }
    // While it is being described, a reference to it is one in a cycle.
    this.#shared.set(key, { ...reference, late: true })
    const { value, type } = describe()
    const place = typeof key === 'string' ? undefined : key.place
    this.#constants.push(constant({ name, place, type, value }))
    this.#shared.set(key, reference)
    return reference
  }
}
