import type { Entity, Property, PropertyUse } from '@samm/core/model/elements.ts'
import type { Element } from '../submodel.ts'
import { cardinalityOf } from './cardinality.ts'
import { either, listed, repeated } from './collections.ts'
import { isDocumented, UNDOCUMENTED, type Documentation } from './definitions.ts'
import { capitalised, lowerName, upperName } from './names.ts'
import { plainCharacteristic, typedScalar } from './scalars.ts'
import type { Scope, Typed } from './scope.ts'
import { entityOf, fixedPartsOf, partOf, sharedEntityOf, single } from './structures.ts'

/** The elements that give one Property. There are several where the members of a list each have their own. Never empty. */
type Occurrences = readonly Element[]

export const isBehaviour = ({ kind }: Element): boolean =>
  kind === 'Operation' || kind === 'BasicEventElement'

function groupedBy(
  elements: readonly Element[],
  keyOf: (element: Element) => string,
): Occurrences[] {
  const groups = new Map<string, Element[]>()
  for (const element of elements) {
    if (!groups.has(keyOf(element))) groups.set(keyOf(element), [])
    groups.get(keyOf(element))!.push(element)
  }
  return [...groups.values()]
}

const isSideOfEither = (element: Element): boolean =>
  /^(left|right)$/.test(element.idShort) && !!element.qualifiers.eitherOr && !isBehaviour(element)

/** Turns submodel elements into Properties, with their Characteristics and Entities. */
export class Converter {
  /** The Operations and events that were met on the way. SAMM has them only on the Aspect. */
  readonly behaviours = new Set<Element>()
  readonly #scope: Scope
  /** The Entities that a `SAMM/Recursive` qualifier can name, by that name. */
  readonly #entities = new Map<string, Entity>()
  readonly #completed = new Set<Entity>()
  readonly #repeated = new Map<Entity, string>()

  constructor(scope: Scope) {
    this.#scope = scope
  }

  /** The places of the `SAMM/Recursive` qualifiers whose Entity was not met. */
  get looseEnds(): string[] {
    return [...this.#repeated]
      .filter(([entity]) => !this.#completed.has(entity))
      .map(([, at]) => at)
  }

  /** The Properties of an Entity. `siblings` has the children of each of its occurrences. */
  uses(siblings: readonly (readonly Element[])[]): PropertyUse[] {
    const elements = this.#data(siblings.flat())
    return groupedBy(elements, ({ idShort, extensions }) => extensions.payloadName ?? idShort).map(
      (occurrences) => this.#use(occurrences, siblings.length),
    )
  }

  #data(elements: readonly Element[]): Element[] {
    return elements.filter((element) => {
      const { notInPayload, eventParameters } = element.extensions
      if (isBehaviour(element)) this.behaviours.add(element)
      else if (notInPayload)
        this.#scope.findings.lost('A Property that is not in the payload', element.at)
      return !isBehaviour(element) && !notInPayload && eventParameters === undefined
    })
  }

  #use(occurrences: Occurrences, parents: number): PropertyUse {
    const { definitions, findings } = this.#scope
    const element = occurrences[0]!
    const { idShort, extensions, qualifiers, semanticIds, kind, at } = element
    const key = extensions.payloadName || idShort
    const declared = definitions.nameIn(semanticIds[0])
    const name = declared && /^[a-z]/.test(declared) ? declared : lowerName(key)
    const cardinality = cardinalityOf(element, findings) ?? { min: 1, max: 1 }

    let typed = this.#typed(occurrences, capitalised(name), UNDOCUMENTED)
    if (cardinality.max > 1 && kind !== 'SubmodelElementList')
      typed = repeated(capitalised(name), typed, cardinality, this.#scope)
    else if (cardinality.max > 1)
      findings.guessed('A list that may occur many times is read as one list with many members', at)
    if (qualifiers.eitherOr)
      findings.guessed(
        'An element with SMT/EitherOr becomes optional, and does not rule out its alternatives',
        at,
      )

    const draft = {
      ...definitions.documentationOf(element),
      kind: 'Property',
      characteristic: typed.characteristic,
      exampleValue: typed.example,
    } as const
    const property = definitions.define<Property>(name, draft, key)
    const optional =
      cardinality.min === 0 ||
      occurrences.length < parents ||
      !!qualifiers.eitherOr ||
      kind === 'Capability'
    return {
      property,
      optional,
      notInPayload: false,
      payloadName: key === property.name ? undefined : key,
    }
  }

  /** `documentation` is for a member of a list or a side of an Either, which has no Property to carry it. */
  #typed(occurrences: Occurrences, name: string, documentation: Documentation): Typed {
    const [first, ...others] = groupedBy(occurrences, ({ kind }) => kind).map((group) =>
      this.#typedKind(group, name, documentation),
    )
    if (!others.length) return first!
    this.#scope.findings.guessed(
      'The members of a list differ in their kind, and become an Either',
      occurrences[0]!.at,
    )
    return {
      characteristic: others.reduce(
        (left, { characteristic }) => either(name, left, characteristic, this.#scope),
        first!.characteristic,
      ),
    }
  }

  #typedKind(occurrences: Occurrences, name: string, documentation: Documentation): Typed {
    const scope = this.#scope
    const { kind, at, children } = occurrences[0]!
    if (kind === 'Property' || kind === 'MultiLanguageProperty')
      return typedScalar(occurrences, name, documentation, scope)
    if (kind === 'SubmodelElementList') return this.#list(occurrences, name)
    if (kind === 'Capability') {
      scope.findings.guessed('A Capability becomes an optional boolean Property', at)
      return { characteristic: plainCharacteristic('boolean', scope) }
    }
    if (
      kind === 'SubmodelElementCollection' &&
      children.length === 2 &&
      children.every(isSideOfEither) &&
      occurrences.length === 1
    ) {
      const [left, right] = ['left', 'right'].map((side) =>
        this.#part(
          children.filter(({ idShort }) => idShort === side),
          name + capitalised(side),
        ),
      )
      return { characteristic: either(name, left!.characteristic, right!.characteristic, scope) }
    }
    const shared = sharedEntityOf(kind, scope)
    if (!shared)
      return { characteristic: single(this.#entity(occurrences, name, documentation), scope) }
    if (!isDocumented(documentation)) return { characteristic: single(shared, scope) }
    return {
      characteristic: scope.definitions.define(`${name}Characteristic`, {
        ...documentation,
        kind: 'SingleEntity',
        dataType: shared,
      }),
    }
  }

  #part(occurrences: Occurrences, name: string): Typed {
    return this.#typed(occurrences, name, this.#scope.definitions.documentationOf(occurrences[0]!))
  }

  #list(lists: Occurrences, name: string): Typed {
    const members = this.#data(lists.flatMap(({ children }) => children))
    if (!members.length)
      this.#scope.findings.guessed(
        'A list that holds no data becomes a list of strings',
        lists[0]!.at,
      )
    const memberName =
      lists[0]!.children.length === 1 && members[0]?.idShort ? upperName(members[0].idShort) : name
    const member = members.length
      ? this.#part(members, memberName)
      : { characteristic: plainCharacteristic('string', this.#scope) }
    return listed(name, member, lists[0]!, this.#scope)
  }

  #entity(occurrences: Occurrences, name: string, documentation: Documentation): Entity {
    const { definitions, submodel } = this.#scope
    const { extensions, qualifiers, children, kind, at } = occurrences[0]!
    const id = extensions.entity ?? qualifiers.recursive?.[0]
    const declared = id && /^urn:samm:.*#([A-Z][a-zA-Z0-9]{0,99})$/.exec(id)?.[1]
    const wanted = declared || name + (kind === 'Range' ? 'Range' : 'Entity')
    if (id && !this.#entities.has(id))
      this.#entities.set(id, {
        ...UNDOCUMENTED,
        ...definitions.claim(wanted),
        kind: 'Entity',
        properties: [],
        extendedBy: [],
      })
    const named = id ? this.#entities.get(id) : undefined
    if (named && qualifiers.recursive && !children.length) {
      this.#repeated.set(named, at)
      return named
    }

    const { preferredName, description } =
      (id ? submodel.textsOf(id, at) : undefined) ?? documentation
    const draft = {
      kind: 'Entity',
      preferredName,
      description,
      see: documentation.see,
      properties: this.#properties(occurrences, name),
      extendedBy: [],
    } as const
    if (!named || this.#completed.has(named)) return definitions.define<Entity>(wanted, draft)
    this.#completed.add(named)
    return definitions.complete(named, wanted, draft)
  }

  #properties(occurrences: Occurrences, name: string): PropertyUse[] {
    const scope = this.#scope
    const { kind } = occurrences[0]!
    const uses = this.uses(occurrences.map(({ children }) => children))
    if (kind === 'SubmodelElementCollection' || kind === 'Range') return uses
    if (!uses.length) return fixedPartsOf(kind, scope)
    const key = kind === 'Entity' ? 'statements' : 'annotations'
    const inner = single(entityOf(name + capitalised(key), uses, scope), scope)
    return [
      ...fixedPartsOf(kind, scope),
      partOf(
        key,
        inner,
        scope,
        uses.every(({ optional }) => optional),
      ),
    ]
  }
}
