import type { DataOf } from '../diagnostics/diagnostic.ts'
import { literalOf, objectOf, objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { lineageOf } from '../model/uses.ts'
import { isUsableAs, literalFrom } from '../model/values.ts'
import type { Linker } from '../resolve/linker.ts'
import { canBeCast, scalarIri, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
import { rdf, samm, sammC } from '../vocabulary/terms.ts'
import { isWellFormed } from './literals.ts'
import { isDangling } from './references.ts'
import type { Scope } from './scope.ts'
import { isMeantAsElement } from './types.ts'

/** A Characteristic and the bases of its Traits, outermost first. */
function traitChainOf(characteristic: Node, linker: Linker): Node[] {
  const chain = new Set([characteristic])
  for (const each of chain) {
    const base =
      linker.kindOf(each) === 'Trait' ? linker.follow(each, sammC.baseCharacteristic) : undefined
    if (base) chain.add(base)
  }
  return [...chain]
}

/** The Characteristic inside any Traits. Nothing, where a fault hides it. */
export function baseOf(characteristic: Node | undefined, linker: Linker): Node | undefined {
  const base = characteristic && traitChainOf(characteristic, linker).at(-1)
  return linker.is(base, 'Characteristic') && !linker.is(base, 'Trait') ? base : undefined
}

export type ValueType = ScalarName | Node

/** The `samm:dataType` of a Characteristic itself. Nothing, where it has none, several, or a faulty one. */
export function declaredTypeOf(
  characteristic: Node | undefined,
  linker: Linker,
): ValueType | undefined {
  const [term, second] =
    characteristic && !linker.is(characteristic, 'Either')
      ? objectsOf(characteristic, samm.dataType)
      : []
  if (term?.kind !== 'iri' || second) return undefined
  const entity = linker.nodeOf(term)
  return (
    scalarNamed(term.iri) ?? (linker.is(entity, 'Entity', 'AbstractEntity') ? entity : undefined)
  )
}

/** The type of the values, looking through Traits and into the members of collections. */
export function leafTypeOf(
  characteristic: Node | undefined,
  linker: Linker,
): ValueType | undefined {
  const seen = new Set<Node>()
  for (
    let base = baseOf(characteristic, linker);
    base && !seen.has(base);
    base = baseOf(linker.follow(base, sammC.elementCharacteristic), linker)
  ) {
    if (!linker.is(base, 'Collection') || !objectOf(base, sammC.elementCharacteristic))
      return declaredTypeOf(base, linker)
    seen.add(base)
  }
  return undefined
}

export const showType = (scope: Scope, type: ValueType): string =>
  scope.short(typeof type === 'string' ? scalarIri(type) : (type.iri ?? ''))

/**
 * How a value relates to a type. `cast` is SAMM's implicit conversion. `usable` breaks SAMM's rule, but still means one value
 * of the type. `reported` has a fault of its own.
 */
export type Fit = 'exact' | 'cast' | 'usable' | 'wrong' | 'reported'

export function fitOf(term: Term, type: ValueType, linker: Linker): Fit {
  const node = linker.nodeOf(term)
  if (
    node
      ? !linker.kindOf(node) && isMeantAsElement(node, linker)
      : term.kind === 'iri' && isDangling(term.iri)
  )
    return 'reported'
  const literal =
    term.kind === 'literal'
      ? term
      : node && linker.is(node, 'Value')
        ? literalOf(node, samm.value)
        : undefined
  if (
    literal
      ? !isWellFormed(literal) && !literal.datatype.endsWith('anyURI')
      : linker.is(node, 'Value')
  )
    return 'reported'
  if (typeof type !== 'string') {
    const entity = node && linker.is(node, 'EntityInstance') ? entityOf(node, linker) : undefined
    return entity && lineageOf(entity, linker).includes(type) ? 'exact' : 'wrong'
  }
  if (
    literal &&
    type === 'langString' &&
    !literal.language &&
    [rdf.langString, scalarIri('string')].includes(literal.datatype)
  )
    return 'usable'
  if (!literal || !isUsableAs(literalFrom(literal), type)) return 'wrong'
  const own = scalarNamed(literal.datatype)
  return own === type ? 'exact' : own && canBeCast(own, type) ? 'cast' : 'usable'
}

export const entityOf = (instance: Node, linker: Linker): Node | undefined =>
  objectsOf(instance, rdf.type)
    .map((type) => linker.nodeOf(type))
    .find((type) => linker.is(type, 'Entity', 'AbstractEntity'))

export const reportWrongType = (
  scope: Scope,
  role: string,
  term: Term,
  type: ValueType,
  blocks: boolean,
): void =>
  scope.report(
    'value-of-wrong-type',
    { ...wrongTypeOf(scope, role, term, type, scope.subject), blocks },
    term,
  )

export function wrongTypeOf(
  scope: Scope,
  role: string,
  term: Term,
  type: ValueType,
  subject: string,
): Omit<DataOf<'value-of-wrong-type'>, 'blocks'> {
  const node = scope.linker.nodeOf(term)
  const literal = term.kind === 'literal' ? term : node && literalOf(node, samm.value)
  const isMendable =
    literal &&
    typeof type === 'string' &&
    type !== 'langString' &&
    isUsableAs({ ...literalFrom(literal), dataType: type }, type)
  const actual = literal
    ? `of the type ${scope.short(literal.datatype)}${literal.datatype === rdf.langString && !literal.language ? ' without a language' : ''}`
    : scope.describe(term)
  const expected =
    typeof type === 'string'
      ? `a value of ${showType(scope, type)}`
      : `an instance of ${showType(scope, type)}`
  const fixed =
    literal && type === 'langString'
      ? `${scope.show(literal)}@en`
      : isMendable
        ? `${scope.show(literal)}^^${showType(scope, type)}`
        : undefined
  return { subject, role, value: scope.show(term), expected, actual, fixed }
}
