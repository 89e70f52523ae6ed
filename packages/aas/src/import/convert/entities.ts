import { UNDOCUMENTED, type Documentation } from '@samm/core/import/definitions.ts'
import type { Entity, PropertyUse } from '@samm/core/model/elements.ts'
import type { Element } from '../submodel.ts'
import type { Scope } from './scope.ts'

const NAME_IN_URN = /^urn:samm:.*#([A-Z][a-zA-Z0-9]{0,99})$/

/**
 * The Entities of one model. An element can give the id of its Entity, and a `SAMM/Recursive`
 * qualifier can refer to that, even before its Properties are known.
 */
export class Entities {
  readonly #scope: Scope
  readonly #byId = new Map<string, Entity>()
  readonly #completed = new Set<Entity>()
  /** Each Entity that a recursion refers to, with the path of the element that does. */
  readonly #referred = new Map<Entity, string>()

  constructor(scope: Scope) {
    this.#scope = scope
  }

  define(
    element: Element,
    name: string,
    documentation: Documentation,
    convertProperties: () => PropertyUse[],
  ): Entity {
    const { definitions, submodel } = this.#scope
    const { extensions, qualifiers, children, kind, at } = element
    const id = extensions.entity ?? qualifiers.recursive?.[0]
    const suffix = kind === 'Range' ? 'Range' : 'Entity'
    const wanted = NAME_IN_URN.exec(id ?? '')?.[1] ?? name + suffix
    const declared = id ? this.#declare(id, wanted) : undefined
    if (declared && qualifiers.recursive && !children.length) {
      this.#referred.set(declared, at)
      return declared
    }

    const ownTexts = id ? submodel.textsOf(id, at) : undefined
    const { preferredName, description } = ownTexts ?? documentation
    const draft = {
      kind: 'Entity',
      preferredName,
      description,
      see: documentation.see,
      properties: convertProperties(),
      extendedBy: [],
    } as const
    if (!declared || this.#completed.has(declared)) return definitions.define<Entity>(wanted, draft)
    this.#completed.add(declared)
    return definitions.complete(declared, wanted, draft)
  }

  reportMissing(): void {
    for (const [entity, at] of this.#referred) {
      if (this.#completed.has(entity)) continue
      this.#scope.findings.addInvalid(
        'A recursive element names an Entity that the submodel lacks, and stays empty',
        at,
      )
    }
  }

  #declare(id: string, wanted: string): Entity {
    const entity = this.#byId.get(id) ?? {
      ...UNDOCUMENTED,
      ...this.#scope.definitions.claim(wanted),
      kind: 'Entity',
      properties: [],
      extendedBy: [],
    }
    this.#byId.set(id, entity)
    return entity
  }
}
