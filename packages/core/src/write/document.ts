import type { AspectModel, ModelElement } from '../model/elements.ts'
import { isComplexType } from '../model/guards.ts'
import { referencesOf } from '../model/visit.ts'
import { tryUrn } from '../urn/urn.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { factsOf, type Fact, type Naming, type RdfValue } from './facts.ts'

/** An Aspect or any other element, a loaded model, or several elements. */
export type Serialisable = ModelElement | AspectModel | readonly ModelElement[]

export interface SerialiseOptions {
  /**
   * Which of the named elements that the given ones refer to are defined too: `all` (the default), so that the result stands
   * alone; those in the `namespace` of a given element; or none but the `given` ones. SAMM's own are never defined.
   */
  readonly define?: 'all' | 'namespace' | 'given'
}

export interface Description {
  readonly subject: Extract<RdfValue, { kind: 'iri' | 'label' }>
  readonly facts: readonly Fact[]
}

const namespaceOf = (urn: string): string => urn.slice(0, urn.lastIndexOf('#') + 1)
const isOwn = ({ urn }: ModelElement): boolean => !urn || !isBuiltIn(urn)

/** What to write for `input`: a description for each element that cannot stand in the place where it is used. */
export function describe(input: Serialisable, { define = 'all' }: SerialiseOptions): Description[] {
  const given = new Set(
    ('kind' in input ? [input] : 'aspects' in input ? input.elements : input).filter(isOwn),
  )
  const namespaces = new Set([...given].map(({ urn }) => urn && namespaceOf(urn)))
  const wanted = (urn: string): boolean =>
    define === 'all' || (define === 'namespace' && namespaces.has(namespaceOf(urn)))
  const { defined, uses } = collect(
    given,
    (element) => isOwn(element) && (!element.urn || wanted(element.urn)),
  )

  const urns = distinctUrns(defined)
  const labelled = defined.filter(
    (element) => !element.urn && (given.has(element) || uses.get(element) !== 1),
  )
  const labels = new Map(labelled.map((element, index) => [element, `shared${index + 1}`]))
  const subjectOf = (element: ModelElement): Description['subject'] | undefined => {
    const [iri, label] = [naming.urnOf(element), labels.get(element)]
    return iri ? { kind: 'iri', iri } : label ? { kind: 'label', label } : undefined
  }
  const naming: Naming = {
    urnOf: (element) => urns.get(element) ?? element.urn,
    refer: (element) => subjectOf(element) ?? { kind: 'node', facts: factsOf(element, naming) },
  }
  return defined.flatMap((element) => {
    const subject = subjectOf(element)
    return subject ? [{ subject, facts: factsOf(element, naming) }] : []
  })
}

/** The given elements, then depth first what they need. Also counts how often each element is referred to. */
function collect(
  given: ReadonlySet<ModelElement>,
  include: (element: ModelElement) => boolean,
): { defined: ModelElement[]; uses: Map<ModelElement, number> } {
  const defined = new Set(given)
  const uses = new Map<ModelElement, number>()
  const seen = new Set<ModelElement>()
  for (const pending = [...given].reverse(); pending.length;) {
    const element = pending.pop()!
    if (seen.has(element)) continue
    seen.add(element)
    if (include(element)) defined.add(element)
    const targets = defined.has(element) ? referencesOf(element).map(({ target }) => target) : []
    for (const target of targets) uses.set(target, (uses.get(target) ?? 0) + 1)
    for (const next of [
      ...targets,
      ...(isComplexType(element) ? element.extendedBy : []),
    ].reverse())
      pending.push(next)
  }
  return { defined: [...defined], uses }
}

/**
 * Two files may each define their own element under one URN, but one document cannot. Later ones move to a namespace of
 * their own, which keeps their names, and so the payload.
 */
function distinctUrns(elements: readonly ModelElement[]): Map<ModelElement, string> {
  const taken = new Set(elements.map(({ urn }) => urn))
  const claimed = new Set<string>()
  const moved = new Map<ModelElement, string>()
  for (const element of elements) {
    const urn = element.urn && claimed.has(element.urn) ? tryUrn(element.urn) : undefined
    if (element.urn) claimed.add(element.urn)
    for (let variant = 2; urn && !moved.has(element); variant++) {
      const candidate = `urn:samm:${urn.namespace}.variant${variant}:${urn.version}#${urn.name}`
      if (!taken.has(candidate)) moved.set(element, candidate)
      taken.add(candidate)
    }
  }
  return moved
}
