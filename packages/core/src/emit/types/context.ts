import type { Aspect, ComplexType } from '../../model/elements.ts'
import { isComplexType } from '../../model/guards.ts'
import { Shapes } from '../../payload/shapes.ts'
import { languagesFor, type CommonOptions } from '../emitter.ts'
import { variantsOf } from './contents.ts'
import { typeNamesOf, type TypeNames } from './names.ts'
import type { TypesOptions } from './options.ts'

/** What all parts of one module share. */
export interface Context {
  readonly aspect: Aspect
  readonly shapes: Shapes
  readonly names: TypeNames
  /** The interface of each Entity. An abstract one leaves its name to the union of its variants. */
  readonly interfaces: ReadonlyMap<ComplexType, string>
  /** Never empty. */
  readonly languages: readonly string[]
  /** The first of the languages. */
  readonly commentLanguage: string
  readonly readonly: boolean
  readonly nullable: boolean
}

export function createContext(aspect: Aspect, options: TypesOptions & CommonOptions): Context {
  const { readonly = false, nullable = false } = options
  const names = typeNamesOf(aspect)
  const languages = languagesFor(aspect, options)
  const interfaces = new Map<ComplexType, string>()
  for (const [element, name] of names.elements) {
    if (!isComplexType(element)) continue
    const isUnion = variantsOf(element).length > 0
    interfaces.set(element, isUnion ? names.scope.claim(`${name}Base`) : name)
  }
  return {
    aspect,
    shapes: new Shapes(),
    names,
    interfaces,
    languages,
    commentLanguage: languages[0] ?? 'en',
    readonly,
    nullable,
  }
}
