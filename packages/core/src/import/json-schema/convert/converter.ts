import { getOrCreate } from '../../../common/maps.ts'
import type { Characteristic } from '../../../model/characteristics.ts'
import type { Definitions } from '../../definitions.ts'
import { capitalise } from '../../names.ts'
import { listChoices, typeOfValue, type Choice, type JsonType } from '../read/choices.ts'
import type { Findings } from '../read/findings.ts'
import type { Schema } from '../read/schema.ts'
import { convertArrays } from './collections.ts'
import { nestEithers } from './eithers.ts'
import { Entities } from './entities.ts'
import { convertEnumeration } from './enumerations.ts'
import { findBuiltIn } from './model-forms.ts'
import { convertObjects } from './objects.ts'
import { extendStems, findOrigin, type Origin } from './origin.ts'
import { convertScalars, plainCharacteristic } from './scalars.ts'
import type { Conversion, Scope, Several } from './scope.ts'

type Group = [Choice, ...Choice[]]

/** The choices by JSON type, without `null`, repeats and those that have no type. */
function groupByType(choices: readonly Choice[]): Group[] {
  const groups = new Map<JsonType, Group>()
  const seen = new Set<string>()
  for (const choice of choices) {
    const { type, schema } = choice
    const identity = `${type} ${schema.identity}`
    if (!type || type === 'null' || seen.has(identity)) continue
    seen.add(identity)
    const kind = type === 'integer' ? 'number' : type
    const group = groups.get(kind)
    if (group) group.push(choice)
    else groups.set(kind, [choice])
  }
  return [...groups.values()]
}

/** For a value that may be anything: the type of its example, or else a string. */
function guessType(schema: Schema): JsonType {
  const examples = schema.find('examples').flatMap(({ children }) => children)
  const types = [...examples, ...schema.find('default')].map(({ value }) => typeOfValue(value))
  const type = types.find((each) => each !== 'null' && each !== 'array') ?? 'string'
  return type === 'integer' ? 'number' : type
}

/** Turns the schemas of values into Characteristics. */
export class Converter implements Scope {
  readonly definitions: Definitions
  readonly findings: Findings
  readonly isFromModel: boolean
  readonly places: Scope['places'] = new Map()
  readonly entities: Entities = new Entities(this)
  /** The collections and Eithers that are being converted. */
  readonly #open = new Set<string>()
  readonly #containers = new Map<string, Characteristic>()

  constructor(definitions: Definitions, findings: Findings, isFromModel: boolean) {
    this.definitions = definitions
    this.findings = findings
    this.isFromModel = isFromModel
  }

  readonly convert = (schemas: Several<Schema>, stems: Several<string>): Conversion | undefined => {
    const builtIn = schemas.length === 1 ? findBuiltIn(schemas[0], this) : undefined
    if (builtIn) return { characteristic: builtIn, isNullable: false }
    const choices = schemas.flatMap((schema) => listChoices(schema, this.findings))
    const [first, ...others] = this.#settleTypes(choices)
    if (!first) return undefined

    const whole = first.length === 1 && !others.length ? first[0].schema : schemas[0]
    const origin = schemas.length === 1 ? findOrigin(whole, stems) : { stems, at: whole.at }
    const isNullable = choices.some(({ type }) => type === 'null')
    const characteristic = others.length
      ? this.#convertMixed([first, ...others], origin)
      : this.#convertGroup(first, origin)
    return { characteristic, isNullable }
  }

  /** SAMM has no type for any value, so a schema that states none is given one. */
  #settleTypes(choices: readonly Choice[]): Group[] {
    const { findings } = this
    for (const { schema, type, isTypeGuessed } of choices) {
      if (!isTypeGuessed) continue
      findings.addNarrowing(`There is no "type", and the keywords suggest "${type}"`, schema.at)
    }
    const groups = groupByType(choices)
    const untyped = choices.find(({ type }) => !type)?.schema
    if (!untyped) return groups
    const type = guessType(untyped)
    const taken = groups.length ? 'the other alternatives' : `the type "${type}"`
    findings.addNarrowing(`SAMM has no type for any value, so this has only ${taken}`, untyped.at)
    return groups.length ? groups : [[{ schema: untyped, type }]]
  }

  #convertMixed([first, ...others]: Several<Group>, origin: Origin): Characteristic {
    const types = [first, ...others].map(([{ type }]) => type).join(' or ')
    const what = `SAMM needs an Either for ${types}, so a payload must have "left" or "right" here`
    this.findings.addReshaping(what, origin.at)
    const convertSide = (group: Group): Characteristic => {
      const [{ branch, type = '' }] = group
      const stems = extendStems(origin.stems, capitalise(type))
      const isAlone = branch && group.length === 1
      return this.#convertGroup(
        group,
        isAlone ? findOrigin(branch, stems) : { stems, at: origin.at },
      )
    }
    return nestEithers(origin, [convertSide(first), ...others.map(convertSide)], this)
  }

  #convertGroup(group: Group, origin: Origin): Characteristic {
    const [{ type }] = group
    if (type !== 'array' && type !== 'object') {
      return convertEnumeration(group, origin, this) ?? convertScalars(group, origin, this)
    }
    const identity = [type, ...group.map(({ schema }) => schema.identity)].join(' | ')
    if (this.#open.has(identity)) {
      const what = 'Only an Entity can hold itself in SAMM, so this is a string where it recurs'
      this.findings.addNarrowing(what, origin.at)
      return plainCharacteristic('string', this)
    }
    return getOrCreate(this.#containers, `${origin.stems[0]} ${identity}`, () => {
      this.#open.add(identity)
      const characteristic =
        type === 'array'
          ? convertArrays(group, origin, this)
          : convertObjects(group, origin, this.entities, this)
      this.#open.delete(identity)
      return characteristic
    })
  }
}
