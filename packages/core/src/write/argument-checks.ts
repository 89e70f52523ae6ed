import type { Quad } from '@rdfjs/types'
import { invalidArgument, isIterable } from '../diagnostics/arguments.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { checkCallOptions, isRecord, oneOf, type Checks } from '../diagnostics/option-checks.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { ModelElement } from '../model/elements.ts'
import type { SerialiseOptions } from './describe.ts'

const OPTION_CHECKS: Checks<SerialiseOptions> = { define: oneOf('all', 'namespace', 'given') }

export const checkSerialiseOptions = (options?: SerialiseOptions): Result<SerialiseOptions> =>
  checkCallOptions(options, OPTION_CHECKS)

/** The members of a model or of a collection, or else the one thing that was given. */
export function membersOf(input: unknown): unknown[] {
  if (isIterable(input)) return [...input]
  const isModel = isRecord(input) && !('kind' in input)
  return isModel && Array.isArray(input.elements) ? input.elements : [input]
}

const isElement = (value: unknown): value is ModelElement =>
  isRecord(value) &&
  typeof value.kind === 'string' &&
  isRecord(value.preferredName) &&
  isRecord(value.description) &&
  Array.isArray(value.see)

export function checkElements(members: readonly unknown[]): Result<readonly ModelElement[]> {
  if (members.every(isElement)) return success(members)
  const wrong = members.find((member) => !isElement(member))
  const expected = 'an element with kind, preferredName, description and see, or a model'
  return failure([invalidArgument('input', expected, wrong)])
}

export const isQuadLike = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && 'subject' in value && 'predicate' in value

export function checkQuads(members: readonly unknown[]): Result<readonly Quad[]> {
  for (const [index, member] of members.entries()) {
    const reason = findQuadFault(member)
    if (reason) return failure([diagnostic('invalid-quad', { index, reason })])
  }
  return success(members as readonly Quad[])
}

const isTerm = (term: unknown, ...types: readonly unknown[]): term is Record<string, unknown> =>
  isRecord(term) && types.includes(term.termType) && typeof term.value === 'string'

function findQuadFault(quad: unknown): string | undefined {
  if (!isQuadLike(quad)) return 'it is no RDF/JS quad'
  const { subject, predicate, object } = quad
  if (!isTerm(subject, 'NamedNode', 'BlankNode')) return 'its subject is no named or blank node'
  if (!isTerm(predicate, 'NamedNode')) return 'its predicate is no named node'
  if (isTerm(object, 'NamedNode', 'BlankNode')) return undefined
  if (!isTerm(object, 'Literal')) return 'its object is no named node, blank node or literal'
  if (!isTerm(object.datatype, 'NamedNode')) return 'its literal has no data type'
  if (object.direction) return 'its literal has a text direction, which SAMM does not have'
  const language = String(object.language ?? '')
  const isTag = /^([a-z]+(-[a-z\d]+)*)?$/i.test(language)
  return isTag ? undefined : `its language tag "${language}" is malformed`
}
