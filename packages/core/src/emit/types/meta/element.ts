import type { ModelElement, TextByLanguage } from '../../../model/elements.ts'
import { textIn } from '../../../model/text.ts'
import { literal, objectType, objectValue, typed } from '../code.ts'
import type { Code, Expression, Member, Members } from '../code.ts'
import { brackets, call } from '../layout.ts'
import { quote } from '../quoting.ts'
import type { MetaModule } from './module.ts'

/** An object with a text for each chosen language. */
export function textsCode(texts: TextByLanguage, fallback: string, module: MetaModule): Expression {
  const members = module.context.languages.map((language): Member => {
    const text = textIn(texts, language) ?? fallback
    return [language, { value: module.factories.text(text) }]
  })
  return { value: objectValue(members) }
}

const isDescribed = ({ description }: ModelElement): boolean => Object.keys(description).length > 0

const linksCode = ({ see }: ModelElement, module: MetaModule): Expression => ({
  value: brackets(see.map((link) => module.factories.text(link))),
})

/** The members that every element has, as far as its type is exact about them. */
function commonTypes(element: ModelElement, module: MetaModule): Members {
  const { kind, urn, name } = element
  // Only the URN of a meta class has a literal type.
  const isClass = kind === 'Aspect' || kind === 'Entity' || kind === 'AbstractEntity'
  const urnCode = urn === undefined ? undefined : literal(urn)
  return [
    ['kind', literal(kind)],
    ['urn', urnCode && !isClass ? typed(urnCode, 'string') : urnCode],
    ['name', literal(name)],
    ['description', isDescribed(element) ? { value: '', type: module.textsType } : undefined],
  ]
}

/** The type of an element: the intersection of `base`, where given, and the exact members. */
export function elementType(
  element: ModelElement,
  members: Members,
  module: MetaModule,
  base?: string,
): string {
  const own = objectType([...commonTypes(element, module), ...members], '')
  const exact = `${module.exact}<${own}>`
  return base ? `${module.runtime}.${base} & ${exact}` : exact
}

/** An element as an object with all its members spelt out. */
export function spelledOut(element: ModelElement, members: Members, module: MetaModule): string {
  const { kind, urn, name, preferredName, description } = element
  return objectValue([
    ['kind', literal(kind)],
    ['urn', urn === undefined ? undefined : literal(urn)],
    ['name', literal(name)],
    ['preferredName', textsCode(preferredName, name, module)],
    ['description', isDescribed(element) ? textsCode(description, '', module) : { value: '{}' }],
    ['see', linksCode(element, module)],
    ...members,
  ])
}

/** A factory makes the URN from the name, and would read a late member's getter too early. */
export function suitsFactory({ kind, urn, name }: ModelElement, members: Members): boolean {
  // A search for an Aspect's URN should find it in a bundle.
  if (kind === 'Aspect') return false
  const isNamedByUrn = urn?.endsWith(`#${name}`) ?? false
  return isNamedByUrn && !members.some(([, code]) => code?.late)
}

function textArgument(texts: TextByLanguage, fallback: string, module: MetaModule): string {
  const { onlyLanguage } = module.factories
  if (onlyLanguage === undefined) return textsCode(texts, fallback, module).value
  return module.factories.text(textIn(texts, onlyLanguage) ?? fallback)
}

/** The call of a factory, with `leading` before the arguments that all factories take. */
export function factoryCall(
  [factory, ...leading]: readonly [factory: string, ...leading: string[]],
  element: ModelElement,
  members: Members,
  module: MetaModule,
): string {
  const { urn = '', name, preferredName, description, see } = element
  const common = [
    module.factories.namespace(urn.slice(0, -name.length)),
    quote(name),
    textArgument(preferredName, name, module),
    isDescribed(element) ? textArgument(description, '', module) : 'undefined',
  ]
  const rest = objectValue([
    ['see', see.length ? linksCode(element, module) : undefined],
    ...members,
  ])
  return call(factory, [...leading, ...common], rest)
}

/** What every element has, and then `members`. */
export function elementCode(
  element: ModelElement,
  members: Members,
  module: MetaModule,
  base?: string,
): Code {
  const type = elementType(element, members, module, base)
  if (!suitsFactory(element, members)) return { type, value: spelledOut(element, members, module) }
  const factory = `/* @__PURE__ */ ${module.factories.element}`
  return { type, value: factoryCall([factory, quote(element.kind)], element, members, module) }
}
