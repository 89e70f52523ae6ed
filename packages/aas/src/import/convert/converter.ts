import { isDocumented, UNDOCUMENTED, type Documentation } from '@samm/core/import/definitions.ts'
import { capitalise } from '@samm/core/import/names.ts'
import type { Characteristic } from '@samm/core/model/characteristics.ts'
import type { Property, PropertyUse } from '@samm/core/model/elements.ts'
import type { Element } from '../submodel.ts'
import { cardinalityOf } from './cardinality.ts'
import { defineEither, defineList, defineRepetition, defineSetOfTexts } from './collections.ts'
import { Entities } from './entities.ts'
import { groupBy, isNonEmpty, type Occurrences } from './groups.ts'
import { toLowerName, toUpperName } from './names.ts'
import { convertScalar, definePlain } from './scalars.ts'
import type { PropertyType, Scope } from './scope.ts'
import {
  defineEntity,
  defineFixedParts,
  definePart,
  defineSharedEntity,
  defineSingleEntity,
} from './structures.ts'

export const isBehaviour = ({ kind }: Element): boolean =>
  kind === 'Operation' || kind === 'BasicEventElement'

/** The two sides, if the element is an Either as the export writes it. */
function findSides([element, ...others]: Occurrences): [Element, Element] | undefined {
  const { kind, children } = element
  if (kind !== 'SubmodelElementCollection' || children.length !== 2 || others.length) {
    return undefined
  }
  const sides = children.filter((child) => child.qualifiers.eitherOr && !isBehaviour(child))
  const left = sides.find(({ idShort }) => idShort === 'left')
  const right = sides.find(({ idShort }) => idShort === 'right')
  return left && right && [left, right]
}

/**
 * Turns submodel elements into Properties, with their Characteristics and Entities. `name` is
 * always the start of the names of what is defined on the way.
 */
export class Converter {
  /** The Operations and events that were met. SAMM has them only on the Aspect. */
  readonly behaviours = new Set<Element>()
  readonly entities: Entities
  readonly #scope: Scope

  constructor(scope: Scope) {
    this.#scope = scope
    this.entities = new Entities(scope)
  }

  /** The Properties of an Entity. `siblings` has the children of each of its occurrences. */
  convertAll(siblings: readonly (readonly Element[])[]): PropertyUse[] {
    const groups = groupBy(this.#keepData(siblings.flat()), ({ key }) => key)
    return groups.map((group) => this.#convertProperty(group, group.length < siblings.length))
  }

  #keepData(elements: readonly Element[]): Element[] {
    const data: Element[] = []
    for (const element of elements) {
      const { notInPayload, eventParameters } = element.extensions
      if (isBehaviour(element)) {
        this.behaviours.add(element)
      } else if (notInPayload) {
        this.#scope.findings.addLoss('A Property that is not in the payload', element.at)
      } else if (eventParameters === undefined) {
        data.push(element)
      }
    }
    return data
  }

  #convertProperty(occurrences: Occurrences, isSometimesAbsent: boolean): PropertyUse {
    const { definitions, findings, submodel } = this.#scope
    const [element] = occurrences
    const { key, qualifiers, semanticIds, kind, at } = element
    const declared = definitions.nameIn(semanticIds[0])
    const name = declared && /^[a-z]/.test(declared) ? declared : toLowerName(key)
    const cardinality = cardinalityOf(element, this.#scope) ?? { min: 1, max: 1 }

    let type = this.#convertType(occurrences, capitalise(name), UNDOCUMENTED)
    if (cardinality.max > 1 && kind === 'SubmodelElementList') {
      findings.addGuess(
        'A list that may occur many times is read as one list with many members',
        at,
      )
    } else if (cardinality.max > 1) {
      findings.addGuess(
        'An element that may occur many times becomes a collection, ' +
          'though each occurrence has its own key in the ValueOnly form',
        at,
      )
      type = defineRepetition(capitalise(name), type, cardinality, this.#scope)
    }
    if (qualifiers.eitherOr) {
      findings.addGuess(
        'An element with SMT/EitherOr becomes optional, and does not rule out its alternatives',
        at,
      )
    }

    const draft = {
      ...definitions.documentationOf(element),
      kind: 'Property',
      characteristic: type.characteristic,
      exampleValue: type.example,
    } as const
    const property = definitions.define<Property>(name, draft, key)
    const mayBeAbsent = cardinality.min === 0 || qualifiers.eitherOr !== undefined
    const lacksValue = submodel.origin === 'data' && occurrences.some((each) => !each.hasValue)
    return {
      property,
      optional: mayBeAbsent || isSometimesAbsent || lacksValue || kind === 'Capability',
      notInPayload: false,
      payloadName: key === property.name ? undefined : key,
    }
  }

  /** For a member of a list or a side of an Either, which has no Property to carry its texts. */
  #convertPart(occurrences: Occurrences, name: string): PropertyType {
    const documentation = this.#scope.definitions.documentationOf(occurrences[0])
    return this.#convertType(occurrences, name, documentation)
  }

  #convertType(occurrences: Occurrences, name: string, documentation: Documentation): PropertyType {
    const [firstKind = occurrences, ...otherKinds] = groupBy(occurrences, ({ kind }) => kind)
    const first = this.#convertKind(firstKind, name, documentation)
    const others = otherKinds.map((group) => this.#convertKind(group, name, documentation))
    if (!others.length) return first

    this.#scope.findings.addGuess(
      'The members of a list differ in their kind, and become an Either',
      occurrences[0].at,
    )
    let { characteristic } = first
    for (const other of others) {
      characteristic = defineEither(name, characteristic, other.characteristic, this.#scope)
    }
    return { characteristic }
  }

  /** All the occurrences are of one kind. */
  #convertKind(occurrences: Occurrences, name: string, documentation: Documentation): PropertyType {
    const scope = this.#scope
    const [element] = occurrences
    const { kind, qualifiers, at } = element
    const isExport = scope.submodel.origin === 'export'
    switch (kind) {
      case 'Property':
        return convertScalar(occurrences, name, documentation, scope)
      case 'MultiLanguageProperty': {
        const text = convertScalar(occurrences, name, documentation, scope)
        const wasLoneText = isExport && !qualifiers.unique
        return wasLoneText ? text : defineSetOfTexts(name, text, element, scope)
      }
      case 'ReferenceElement':
        if (isExport) return convertScalar(occurrences, name, documentation, scope)
        for (const each of occurrences) {
          if (each.hasValue) scope.findings.addLoss('The attribute "value"', each.at)
        }
        return { characteristic: this.#convertObject(occurrences, name, documentation) }
      case 'SubmodelElementList':
        return this.#convertList(occurrences, name)
      case 'Capability':
        scope.findings.addGuess('A Capability becomes an optional boolean Property', at)
        return { characteristic: definePlain('boolean', scope) }
      default:
        return { characteristic: this.#convertObject(occurrences, name, documentation) }
    }
  }

  #convertList(lists: Occurrences, name: string): PropertyType {
    const scope = this.#scope
    const [list] = lists
    const all = lists.flatMap(({ children }) => children)
    // Where one occurrence of a list has members, an empty one says nothing about them.
    const real = all.filter(({ isPlaceholder }) => !isPlaceholder)
    const members = this.#keepData(real.length ? real : all)
    if (!isNonEmpty(members)) {
      scope.findings.addGuess('A list that holds no data becomes a list of strings', list.at)
      return defineList(name, { characteristic: definePlain('string', scope) }, list, scope)
    }
    const [{ idShort }] = members
    const memberName = list.children.length === 1 && idShort ? toUpperName(idShort) : name
    return defineList(name, this.#convertPart(members, memberName), list, scope)
  }

  #convertObject(
    occurrences: Occurrences,
    name: string,
    documentation: Documentation,
  ): Characteristic {
    const scope = this.#scope
    const [element] = occurrences
    const sides = findSides(occurrences)
    if (sides) {
      const left = this.#convertPart([sides[0]], `${name}Left`)
      const right = this.#convertPart([sides[1]], `${name}Right`)
      return defineEither(name, left.characteristic, right.characteristic, scope)
    }

    const shared = defineSharedEntity(element, scope)
    if (!shared) {
      const convertProperties = (): PropertyUse[] => this.#convertChildren(occurrences, name)
      const entity = this.entities.define(element, name, documentation, convertProperties)
      return defineSingleEntity(entity, scope)
    }
    if (!isDocumented(documentation)) return defineSingleEntity(shared, scope)
    const draft = { ...documentation, kind: 'SingleEntity', dataType: shared } as const
    return scope.definitions.define(`${name}Characteristic`, draft)
  }

  #convertChildren(occurrences: Occurrences, name: string): PropertyUse[] {
    const scope = this.#scope
    const [{ kind }] = occurrences
    const uses = this.convertAll(occurrences.map(({ children }) => children))
    if (kind === 'SubmodelElementCollection' || kind === 'Range') return uses
    if (!uses.length) return defineFixedParts(kind, scope)

    const key = kind === 'Entity' ? 'statements' : 'annotations'
    const holder = defineSingleEntity(defineEntity(name + capitalise(key), uses, scope), scope)
    const optional = uses.every((use) => use.optional)
    return [...defineFixedParts(kind, scope), { ...definePart(key, holder, scope), optional }]
  }
}
