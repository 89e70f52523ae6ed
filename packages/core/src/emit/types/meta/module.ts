import type { Aspect, ComplexType, ModelElement, TextByLanguage } from '../../../model/elements.ts'
import { textIn } from '../../../model/text.ts'
import type { ScalarName } from '../../../vocabulary/datatypes.ts'
import { literal, object, quote, tuple, typed, unionOf, type Code, type Members } from '../code.ts'
import type { Context } from '../context.ts'
import { identifierFor } from '../identifiers.ts'
import { constant, tsMorph, typeAlias, type Statement } from '../statements.ts'

/** The meta data of one module: plain objects, each defined once, that refer to each other. */
export class MetaModule {
  readonly context: Context
  readonly imports: Statement
  /** The name under which the types of `/runtime` are imported. */
  readonly runtime: string
  /** The name of the type of the chosen languages. */
  readonly language: string
  readonly #exact: string
  readonly #classTypes: Statement[] = []
  /** In the order in which they must run. */
  readonly #constants: Statement[] = []
  readonly #references = new Map<ModelElement | ScalarName, Code>()

  constructor(context: Context) {
    const { aspect, names, interfaces } = context
    const declareClass = (element: Aspect | ComplexType, name: string): void =>
      void this.#references.set(element, {
        value: name,
        type: names.scope.claim(`Meta${name}`),
        late: true,
      })
    declareClass(aspect, names.aspect)
    for (const entity of interfaces.keys()) declareClass(entity, names.elements.get(entity)!)

    this.context = context
    this.runtime = names.scope.claim('samm')
    this.language = names.scope.claim('Language')
    this.#exact = names.scope.claim('Meta')
    this.imports = {
      kind: tsMorph().StructureKind.ImportDeclaration,
      isTypeOnly: true,
      namespaceImport: this.runtime,
      moduleSpecifier: 'unplugin-samm/runtime',
    }
  }

  /**
   * The types run from the outside in. tsc cuts a deep comparison short only where it met the inner types later than the
   * outer ones, and would else give up on a model with some fifteen levels.
   */
  get statements(): Statement[] {
    return [
      typeAlias({ name: this.language, type: unionOf(this.context.languages.map(quote)) }),
      typeAlias({
        name: this.#exact,
        typeParameters: ['$Own'],
        type: `${this.runtime}.Exact<$Own, ${this.language}>`,
      }),
      ...this.#classTypes.toReversed(),
      ...this.#constants,
    ]
  }

  /** Refers to a meta class, which need not be defined yet. */
  metaClass(element: Aspect | ComplexType): Code {
    return this.#references.get(element)!
  }

  defineClass(element: Aspect | ComplexType, { value, type }: Code): void {
    const reference = this.metaClass(element)
    const name = reference.value
    this.#classTypes.push(typeAlias({ name: reference.type!, isExported: true, type: type! }))
    // Rspack keeps unused constants that refer to each other in a cycle, unless they come from a pure call.
    this.#constants.push(
      constant({
        name,
        isExported: true,
        type: reference.type!,
        value: `/* @__PURE__ */ (() => (${value}))()`,
      }),
    )
    this.#references.set(element, { ...reference, late: false })
  }

  /** Refers to the private constant for an element or a scalar type, which is defined on first use. */
  shared(key: ModelElement | ScalarName, describe: () => Code): Code {
    if (!this.#references.has(key)) {
      const name = this.context.names.scope.claim(
        identifierFor(`$${typeof key === 'string' ? key : key.name}`),
      )
      const reference = { value: name, type: `typeof ${name}` }
      this.#references.set(key, { ...reference, late: true })
      const { value, type } = describe()
      this.#constants.push(constant({ name, type: type!, value }))
      this.#references.set(key, reference)
    }
    return this.#references.get(key)!
  }

  /** What every element has, and then `members`. The type is the intersection of `base`, where given, and the exact members. */
  element(element: ModelElement, members: Members = [], base?: string): Code {
    const { kind, urn, name, preferredName, description, see } = element
    const isDescribed = Object.keys(description).length > 0
    const isClass = kind === 'Aspect' || kind === 'Entity' || kind === 'AbstractEntity'
    const { value, type } = object(
      [
        ['kind', literal(kind)],
        [
          'urn',
          urn === undefined ? undefined : isClass ? literal(urn) : typed(literal(urn), 'string'),
        ],
        ['name', literal(name)],
        ['preferredName', { value: this.texts(preferredName, name) }],
        [
          'description',
          isDescribed
            ? {
                value: this.texts(description, ''),
                type: `${this.runtime}.Texts<${this.language}>`,
              }
            : { value: '{}' },
        ],
        ['see', typed(tuple(see.map((link) => literal(link))), undefined)],
        ...members,
      ],
      '',
    )
    return { value, type: `${base ? `${this.runtime}.${base} & ` : ''}${this.#exact}<${type}>` }
  }

  /** An object with a text for each chosen language. */
  texts(texts: TextByLanguage, fallback: string): string {
    return object(
      this.context.languages.map((language) => [
        language,
        { value: quote(textIn(texts, language) ?? fallback) },
      ]),
    ).value
  }
}
