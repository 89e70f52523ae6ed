import type { Characteristic, Collection } from '../../../model/characteristics.ts'
import { isDocumented } from '../../definitions.ts'
import type { Choice } from '../read/choices.ts'
import { allowsAll } from '../read/keywords.ts'
import { intersect, type Schema } from '../read/schema.ts'
import { defineTrait, readLength } from './constraints.ts'
import { defineCharacteristic, inside, type Origin } from './origin.ts'
import { plainCharacteristic } from './scalars.ts'
import type { Scope, Several } from './scope.ts'

interface Items {
  /** Each member fits one of these. */
  readonly schemas: Several<Schema>
  /** The length of a tuple that allows no further members. */
  readonly most: number
}

/** A tuple is `prefixItems` with `items`, or before 2020-12 `items` with `additionalItems`. */
function readItems(schema: Schema, { findings }: Scope): Items {
  const items = schema.take('items')
  const [tuple] = [...schema.take('prefixItems'), ...items.filter(({ type }) => type === 'array')]
  const uniform = items.filter(({ type }) => type !== 'array')
  const [first, ...others] = tuple?.children.map((node) => schema.read([node])) ?? []
  if (!tuple || !first) return { schemas: [schema.read(uniform)], most: Infinity }

  findings.addLoss('A tuple becomes a collection, in which any member may stand anywhere', tuple)
  const rest = [...uniform, ...schema.take('additionalItems')].filter((node) => !allowsAll(node))
  const { length } = tuple.children
  const isClosed = rest.some(({ isFalse }) => isFalse)
  const isShort = schema.find('maxItems').some(({ value }) => Number(value) <= length)
  if (!rest.length && !isShort) {
    findings.addNarrowing("Further members of a tuple must be like the tuple's own", tuple)
  }
  const further = rest.length ? [schema.read(rest)] : []
  return { schemas: [first, ...others, ...further], most: isClosed ? length : Infinity }
}

/** `Addresses` gives `Address`, and `Stock` gives `StockItem`. */
function toSingular(stem: string): string {
  if (/[^aeiou]ies$/.test(stem)) return stem.replace(/ies$/, 'y')
  if (/(ss|x|ch|sh)es$/.test(stem)) return stem.slice(0, -2)
  return /[a-z]{2}[^siua]s$/i.test(stem) ? stem.slice(0, -1) : `${stem}Item`
}

/** Members that need no Characteristic of their own are given by their data type. */
function describeMembers(member: Characteristic, scope: Scope): Partial<Collection> {
  if (member.kind === 'SingleEntity' && !isDocumented(member)) return { dataType: member.dataType }
  const isPlain =
    member.kind === 'Characteristic' &&
    member.dataType.kind === 'Scalar' &&
    member === plainCharacteristic(member.dataType.name, scope)
  return isPlain ? { dataType: member.dataType } : { elementCharacteristic: member }
}

/** Alternatives become one collection, whose members may be those of any. */
export function convertArrays(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic {
  const { findings } = scope
  const [first, ...others] = choices
  if (others.length) findings.addLoss('The alternatives become one collection', origin.at)
  const items = readItems(first.schema, scope)
  const otherItems = others.flatMap(({ schema }) => readItems(schema, scope).schemas)
  const [stem, ...otherStems] = origin.stems
  const stems = [toSingular(stem), ...otherStems.map(toSingular)] as const
  const member = scope.convert([...items.schemas, ...otherItems], stems)
  if (!member) findings.addNarrowing('No member has a form in SAMM, so it must be empty', origin.at)
  if (member?.isNullable) findings.addNarrowing('A member cannot be null', origin.at)

  const schema = intersect([first.schema, ...others.map((choice) => choice.schema)])
  const kind = schema.take('uniqueItems').some(({ isFalse }) => !isFalse) ? 'SortedSet' : 'List'
  const members = describeMembers(
    member?.characteristic ?? plainCharacteristic('string', scope),
    scope,
  )
  const draft = { ...members, kind } as const
  const most = others.length ? Infinity : items.most
  const constraints = readLength(schema, 'Items', scope, member ? most : 0)
  const suffix = kind === 'List' ? 'List' : 'Set'
  if (!constraints.length) return defineCharacteristic(origin, suffix, draft, scope)
  const collection = defineCharacteristic(inside(origin), suffix, draft, scope)
  return defineTrait(origin, collection, constraints, scope)
}
