import { getOrCreate } from '../../../common/maps.ts'
import type { ComplexType, PropertyUse } from '../../../model/elements.ts'
import type { Documentation, WantedName } from '../../definitions.ts'
import { hasUnion, type Choice } from '../read/choices.ts'
import {
  identifyMember,
  identifyObject,
  listMembers,
  mergeMembers,
  type Member,
} from '../read/members.ts'
import { intersect, type Schema } from '../read/schema.ts'
import { documentationOf, withPreferredName } from './documentation.ts'
import { extendStems, nameOf, withoutSuffix, type Origin } from './origin.ts'
import { convertMembers, reportUndescribed } from './properties.ts'
import type { Scope, Several } from './scope.ts'
import {
  differOnlyInRequired,
  findDiscriminator,
  findVariantName,
  listSharedMembers,
  toVariant,
  type Variant,
} from './variants.ts'

interface EntityPlan {
  readonly kind?: ComplexType['kind']
  readonly names: WantedName
  readonly documentation: Documentation
  /** Without those of the parent. */
  readonly members: readonly Member[]
  readonly parent?: ComplexType
}

/** The named schemas among the parts of one, outermost first. */
const listDefinitions = (schema: Schema): { name: string; schema: Schema }[] =>
  schema.parts.flatMap((part) => {
    const name = nameOf(part)
    return name ? [{ name, schema: schema.read([part]) }] : []
  })

/** The innermost definition that describes all keys of an object gives it its name and texts. */
function describeObject(schema: Schema, origin: Origin): Omit<EntityPlan, 'members'> {
  const identity = identifyObject(schema)
  const isWhole = (each: { schema: Schema }): boolean => identifyObject(each.schema) === identity
  const definition = (identity && listDefinitions(schema).findLast(isWhole)) || origin.definition
  const stems: Several<string> = definition ? [withoutSuffix(definition.name)] : origin.stems
  const names = [...stems, ...extendStems(stems, 'Entity')]
  return { names, documentation: documentationOf(definition?.schema ?? schema) }
}

function without(members: readonly Member[], inherited: readonly Member[]): Member[] {
  const keys = new Set(inherited.map(({ key }) => key))
  return members.filter(({ key }) => !keys.has(key))
}

/** Gives each object one Entity. It gets its Properties later, so a recursion needs no care. */
export class Entities {
  readonly #scope: Scope
  readonly #byIdentity = new Map<string, ComplexType>()
  readonly #pending: { members: readonly Member[]; owner: string; uses: PropertyUse[] }[] = []

  constructor(scope: Scope) {
    this.#scope = scope
  }

  /** Makes `entity` the one for an object, such as for the root. */
  register(schema: Schema, entity: ComplexType): void {
    if (identifyObject(schema)) this.#byIdentity.set(identifyObject(schema), entity)
  }

  /** Converts the members of all Entities, and of those that these lead to. */
  complete(): void {
    for (const { members, owner, uses } of this.#pending) {
      for (const use of convertMembers(members, owner, this.#scope)) uses.push(use)
    }
  }

  /** The Entity for a value that is one of some objects. */
  convert([first, ...others]: Several<Choice>, origin: Origin): ComplexType {
    if (!others.length) return this.#convertObject(first.schema, origin)
    const identity = [first, ...others].map(({ schema }) => identifyObject(schema)).join(' | ')
    return getOrCreate(this.#byIdentity, identity, () =>
      this.#convertUnion([toVariant(first), ...others.map(toVariant)], origin),
    )
  }

  #convertObject(schema: Schema, origin: Origin): ComplexType {
    const identity = identifyObject(schema) || `${origin.stems[0]} ${schema.identity}`
    return getOrCreate(this.#byIdentity, identity, () => {
      const members = listMembers(schema)
      reportUndescribed(schema, members, this.#scope)
      if (!schema.find('properties').length) {
        this.#scope.findings.addGuess(
          'This object names no keys, so its Entity is empty',
          origin.at,
        )
      }
      const base = findBase(schema, members)
      return this.#create({
        ...describeObject(schema, origin),
        members: without(members, base ? listMembers(base) : []),
        parent: base && this.#convertObject(base, origin),
      })
    })
  }

  #convertUnion(variants: Several<Variant>, origin: Origin): ComplexType {
    const { findings } = this.#scope
    const [first, ...others] = variants.map(({ choice }) => choice.schema) as [Schema, ...Schema[]]
    const described = describeObject(intersect([first, ...others]), origin)
    for (const { choice, members } of variants)
      reportUndescribed(choice.schema, members, this.#scope)
    if (differOnlyInRequired(variants)) {
      findings.addLoss('The alternatives become one Entity, without their own rules', origin.at)
      return this.#create({ ...described, members: mergeMembers([first, ...others]) })
    }

    const shared = listSharedMembers(variants)
    const parent = this.#create({ ...described, kind: 'AbstractEntity', members: shared })
    const discriminator = findDiscriminator(variants)
    if (discriminator === undefined && first.find('oneOf').length) {
      findings.addLoss('A value may fit several of these objects, which "oneOf" forbids', origin.at)
    }
    for (const variant of variants) {
      const name = findVariantName(variant, parent.name, discriminator)
      this.#create({
        names: name.includes(parent.name) ? name : [name, name + parent.name],
        documentation: documentationOf(variant.choice.branch ?? variant.choice.schema),
        members: without(variant.members, shared),
        parent,
      })
    }
    return parent
  }

  #create({ kind = 'Entity', names, documentation, members, parent }: EntityPlan): ComplexType {
    const { name, urn } = this.#scope.definitions.claim(names)
    const uses: PropertyUse[] = []
    const entity: ComplexType = {
      ...withPreferredName(documentation, name),
      kind,
      name,
      urn,
      properties: uses,
      extendedBy: [],
      ...(parent && { extends: parent }),
    }
    const siblings = parent?.extendedBy as ComplexType[] | undefined
    siblings?.push(entity)
    this.#pending.push({ members, owner: name, uses })
    return entity
  }
}

/** A definition that an object joins through `allOf` and only adds keys to. */
function findBase(schema: Schema, members: readonly Member[]): Schema | undefined {
  const own = new Set(members.map(identifyMember))
  return listDefinitions(schema).find(({ schema: base }) => {
    if (hasUnion(base) || identifyObject(base) === identifyObject(schema)) return false
    const inherited = listMembers(base)
    return inherited.length > 0 && inherited.every((member) => own.has(identifyMember(member)))
  })?.schema
}
