import type { AspectModel, ModelElement } from '../model/elements.ts'
import { isComplexType } from '../model/guards.ts'
import { referencesOf } from '../model/visit.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { factsOf, type Naming } from './facts.ts'
import type { Description } from './rdf-values.ts'

/** An Aspect or any other element, a loaded model, or several elements. */
export type Serialisable = ModelElement | AspectModel | readonly ModelElement[]

export interface SerialiseOptions {
  /**
   * Which of the named elements that the given ones refer to are defined too: `all` (the default),
   * so that the result stands alone; those in the `namespace` of a given element; or none but the
   * `given` ones. SAMM's own are never defined.
   */
  readonly define?: 'all' | 'namespace' | 'given'
}

const namespaceOf = (urn: string): string => urn.slice(0, urn.lastIndexOf('#') + 1)
const isOwn = ({ urn }: ModelElement): boolean => !urn || !isBuiltIn(urn)

/** A description for each element that cannot be written in the place where it is used. */
export function describeElements(
  elements: readonly ModelElement[],
  { define = 'all' }: SerialiseOptions,
): Description[] {
  const given = new Set(elements.filter(isOwn))
  const namespaces = new Set([...given].map(({ urn }) => urn && namespaceOf(urn)))
  const isWanted = (element: ModelElement): boolean => {
    if (!element.urn) return true
    if (!isOwn(element) || define === 'given') return false
    return define === 'all' || namespaces.has(namespaceOf(element.urn))
  }
  const { defined, uses } = collectElements(given, isWanted)

  const movedUrns = moveDuplicateUrns(defined)
  const labelled = defined.filter(
    (element) => !element.urn && (given.has(element) || uses.get(element) !== 1),
  )
  const labels = new Map(labelled.map((element, index) => [element, `shared${index + 1}`]))
  const subjectOf = (element: ModelElement): Description['subject'] | undefined => {
    const iri = naming.urnOf(element)
    if (iri) return { kind: 'iri', iri }
    const label = labels.get(element)
    return label ? { kind: 'label', label } : undefined
  }
  const naming: Naming = {
    urnOf: (element) => movedUrns.get(element) ?? element.urn,
    refer: (element) => subjectOf(element) ?? { kind: 'node', facts: factsOf(element, naming) },
  }
  return defined.flatMap((element) => {
    const subject = subjectOf(element)
    return subject ? [{ subject, facts: factsOf(element, naming) }] : []
  })
}

/** The given elements, then depth first what they need, with how often each is referred to. */
function collectElements(
  given: ReadonlySet<ModelElement>,
  isWanted: (element: ModelElement) => boolean,
): { defined: ModelElement[]; uses: Map<ModelElement, number> } {
  const defined = new Set(given)
  const uses = new Map<ModelElement, number>()
  const seen = new Set<ModelElement>()
  const pending = [...given].reverse()
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (seen.has(element)) continue
    seen.add(element)
    if (isWanted(element)) defined.add(element)
    const targets = defined.has(element) ? referencesOf(element).map(({ target }) => target) : []
    for (const target of targets) uses.set(target, (uses.get(target) ?? 0) + 1)
    const children = isComplexType(element) ? element.extendedBy : []
    for (const next of [...targets, ...children].reverse()) pending.push(next)
  }
  return { defined: [...defined], uses }
}

/**
 * Two files may each define their own element under one URN, but one document cannot. Later ones
 * move to a namespace of their own, which keeps their names, and so the payload.
 */
function moveDuplicateUrns(elements: readonly ModelElement[]): Map<ModelElement, string> {
  const taken = new Set(elements.map(({ urn }) => urn))
  const takeVariant = ({ namespace, version, name }: ModelUrn): string => {
    for (let variant = 2; ; variant++) {
      const candidate = `urn:samm:${namespace}.variant${variant}:${version}#${name}`
      if (taken.has(candidate)) continue
      taken.add(candidate)
      return candidate
    }
  }
  const seen = new Set<string>()
  const moved = new Map<ModelElement, string>()
  for (const element of elements) {
    if (!element.urn) continue
    const duplicate = seen.has(element.urn) && tryUrn(element.urn)
    if (duplicate) moved.set(element, takeVariant(duplicate))
    seen.add(element.urn)
  }
  return moved
}
