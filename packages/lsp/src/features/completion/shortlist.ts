import { isBuiltIn } from '@samm/core/vocabulary/namespaces.ts'
import type { NamedElement } from '../../elements/listing.ts'
import { rankMatch } from '../../text/matching.ts'
import type { PrefixFinder } from './prefixes.ts'

/** The editor asks again as the user types on. */
const MOST_FROM_AFAR = 100

/** What has been typed of a name. The prefix has its colon, and is empty before that is typed. */
export function splitTyped(typed: string): { prefix: string; name: string } {
  const prefix = typed.slice(0, typed.indexOf(':') + 1)
  return { prefix, name: typed.slice(prefix.length) }
}

function bestFromAfar(
  elements: readonly NamedElement[],
  typed: string,
  prefixes: PrefixFinder,
): NamedElement[] {
  const { prefix, name } = splitTyped(typed)
  const mayBeNew = prefix !== '' && !prefixes.isPrefixDeclared(prefix)
  const withPrefix = mayBeNew
    ? elements.filter(({ namespace }) => prefixes.forNamespace(namespace)?.text === prefix)
    : []
  const byRank: NamedElement[][] = []
  for (const element of withPrefix.length ? withPrefix : elements) {
    const rank = rankMatch(name, element.name)
    if (rank === undefined) continue
    byRank[rank] ??= []
    byRank[rank].push(element)
  }
  return byRank.flat().slice(0, MOST_FROM_AFAR)
}

/** A large workspace has thousands of elements whose namespace the file lacks. The best stay. */
export function shortlist(
  elements: readonly NamedElement[],
  typed: string,
  prefixes: PrefixFinder,
): NamedElement[] {
  const near: NamedElement[] = []
  const far: NamedElement[] = []
  for (const element of elements) {
    const isNear = prefixes.isNamespaceDeclared(element.namespace) || isBuiltIn(element.namespace)
    if (isNear) near.push(element)
    else far.push(element)
  }
  return [...near, ...bestFromAfar(far, typed, prefixes)]
}
