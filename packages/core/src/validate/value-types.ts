import type { DataOf } from '../diagnostics/diagnostic.ts'
import { literalOf, type LiteralTerm, type Node, type Term } from '../migrate/graph.ts'
import { entityOf } from '../model/nodes.ts'
import { lineageOf } from '../model/uses.ts'
import { isUsableAs, literalFrom } from '../model/values.ts'
import type { Linker } from '../resolve/linker.ts'
import {
  canBeCast,
  scalarIri,
  scalarNamed,
  SCALARS,
  type ScalarName,
} from '../vocabulary/datatypes.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { isScalarType, showType, type ValueType } from './data-types.ts'
import { isWellFormed } from './literals.ts'
import { isUntypedElement } from './node-roles.ts'
import { isDangling } from './references.ts'
import type { Scope } from './scope.ts'

/**
 * How a value relates to a type. `cast` is SAMM's implicit conversion. `usable` breaks SAMM's rule,
 * but still means one value of the type. `reported` has a fault of its own.
 */
type Fit = 'exact' | 'cast' | 'usable' | 'wrong' | 'reported'

/** A literal itself, or that of a `samm:Value`. */
export function literalIn(term: Term, linker: Linker): LiteralTerm | undefined {
  if (term.kind === 'literal') return term
  const node = linker.nodeOf(term)
  return node && linker.is(node, 'Value') ? literalOf(node, samm.value) : undefined
}

export function fitOf(term: Term, type: ValueType, linker: Linker): Fit {
  if (hasFaultOfItsOwn(term, linker)) return 'reported'
  if (!isScalarType(type)) return isInstanceOf(term, type, linker) ? 'exact' : 'wrong'
  const literal = literalIn(term, linker)
  return literal ? fitOfLiteral(literal, type) : 'wrong'
}

function hasFaultOfItsOwn(term: Term, linker: Linker): boolean {
  const literal = literalIn(term, linker)
  // A URI with a space in it is still a well-defined string.
  if (literal) return !isWellFormed(literal) && literal.datatype !== scalarIri('anyURI')
  const node = linker.nodeOf(term)
  if (!node) return term.kind === 'iri' && isDangling(term.iri)
  const isValueWithoutLiteral = linker.is(node, 'Value')
  return isValueWithoutLiteral || isUntypedElement(node, linker)
}

function isInstanceOf(term: Term, type: Node, linker: Linker): boolean {
  const node = linker.nodeOf(term)
  if (!node || !linker.is(node, 'EntityInstance')) return false
  const entity = entityOf(node, linker)
  return entity !== undefined && lineageOf(entity, linker).includes(type)
}

function fitOfLiteral(literal: LiteralTerm, type: ScalarName): Fit {
  const ownType = scalarNamed(literal.datatype)
  const isText = ownType === 'string' || ownType === 'langString'
  if (type === 'langString' && isText && !literal.language) return 'usable'
  if (!isUsableAs(literalFrom(literal), type)) return 'wrong'
  if (ownType === type) return 'exact'
  return ownType && canBeCast(ownType, type) ? 'cast' : 'usable'
}

/** Whether a term is NaN or infinite. Such a value is of its type, but no payload can hold it. */
export function isBeyondJson(term: Term, type: ValueType, linker: Linker): boolean {
  const literal = literalIn(term, linker)
  if (!literal || !isScalarType(type) || literal.datatype !== scalarIri(type)) return false
  return (
    SCALARS[type].json === 'number' &&
    isWellFormed(literal) &&
    !Number.isFinite(Number(literal.value))
  )
}

export function reportWrongType(
  scope: Scope,
  role: string,
  term: Term,
  type: ValueType,
  blocks: boolean,
): void {
  const data = { subject: scope.subject, role, ...describeWrongType(scope, term, type), blocks }
  scope.report('value-of-wrong-type', data, term)
}

/** What a message says of a value that is not of `type`. */
export function describeWrongType(
  scope: Scope,
  term: Term,
  type: ValueType,
): Pick<DataOf<'value-of-wrong-type'>, 'value' | 'expected' | 'actual' | 'fixed'> {
  const literal = literalIn(term, scope.linker)
  if (isBeyondJson(term, type, scope.linker)) {
    const expected = 'a finite number, since JSON cannot hold NaN or infinity'
    return { value: scope.show(term), expected, actual: `a valid ${showType(scope, type)}` }
  }
  const expected = isScalarType(type) ? 'a value' : 'an instance'
  return {
    value: scope.show(term),
    expected: `${expected} of ${showType(scope, type)}`,
    actual: literal ? describeTypeOf(scope, literal) : scope.describe(term),
    fixed: literal && isScalarType(type) ? respell(scope, literal, type) : undefined,
  }
}

function describeTypeOf(scope: Scope, { datatype, language }: LiteralTerm): string {
  const words = `of the type ${scope.short(datatype)}`
  return datatype === rdf.langString && !language ? `${words} without a language` : words
}

/** The literal as it would be written with the right type, if its text is a value of that. */
function respell(scope: Scope, literal: LiteralTerm, type: ScalarName): string | undefined {
  if (type === 'langString') return `${scope.show(literal)}@en`
  const retyped = { ...literalFrom(literal), dataType: type }
  return isUsableAs(retyped, type) ? `${scope.show(literal)}^^${showType(scope, type)}` : undefined
}
