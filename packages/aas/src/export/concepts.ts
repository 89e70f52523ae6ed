import type { Described, Unit } from '@samm/core/model/elements.ts'
import { isQuantifiable } from '@samm/core/model/guards.ts'
import { textIn } from '@samm/core/model/text.ts'
import type { EnumShape, Shape } from '@samm/core/payload/shape.ts'
import { SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { toIrdi } from '../semantic-ids.ts'
import { toIdShort } from './id-shorts.ts'
import { isFile, textsInSet } from './kinds.ts'
import { externalReference, MAX_LENGTH, type LangString } from './metamodel.ts'
import type { AasVersion } from './options.ts'
import type { Sanitizer } from './sanitizer.ts'
import type { SizeBudget } from './size-budget.ts'
import { printMember } from './values.ts'

const IEC_61360 = 'https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360'
const SPECIFICATION_IDS = { '3.0': `${IEC_61360}/3/0`, '3.1': `${IEC_61360}/3` }

const IEC_TYPES: Partial<Record<ScalarName, string>> = {
  boolean: 'BOOLEAN',
  date: 'DATE',
  time: 'TIME',
  dateTime: 'TIMESTAMP',
  dateTimeStamp: 'TIMESTAMP',
  anyURI: 'IRI',
  hexBinary: 'BLOB',
  base64Binary: 'BLOB',
}

function iecTypeOf(shape: Shape, unit: Unit | undefined): string | undefined {
  if (shape.kind === 'enum') return iecTypeOf(shape.of, unit)
  if (shape.kind === 'text' || textsInSet(shape)) return 'STRING_TRANSLATABLE'
  if (isFile(shape)) return 'FILE'
  if (shape.kind !== 'scalar') return undefined
  if (shape.json !== 'number') return IEC_TYPES[shape.type] ?? 'STRING'
  const number = SCALARS[shape.type].whole ? 'INTEGER' : 'REAL'
  // A measure must have a unit (AASc-3a-009).
  return unit ? `${number}_MEASURE` : `${number}_COUNT`
}

/** AASc-3a-002 and AASc-3a-008 ask for an English text. The element's name can stand in. */
function withEnglish(texts: readonly LangString[] = [], name: string): readonly LangString[] {
  const hasEnglish = texts.some(({ language }) => /^en(-|$)/.test(language))
  return hasEnglish ? texts : [{ language: 'en', text: name }, ...texts]
}

const symbolOf = ({ symbol, preferredName, name }: Unit): string =>
  symbol || textIn(preferredName, 'en') || name

/** A unit or a listed value has only one id. AAS tools know its IRDI better than its URN. */
function idOf({ see, urn }: Described): string | undefined {
  const irdis = see.flatMap((iri) => toIrdi(iri) ?? [])
  return irdis.find((irdi) => irdi.length <= MAX_LENGTH.identifier) ?? urn
}

/** The concept descriptions of an environment, with their IEC 61360 data. */
export class Concepts {
  readonly #byId = new Map<string, object>()
  readonly #sanitizer: Sanitizer
  readonly #version: AasVersion
  readonly #budget: SizeBudget

  constructor(sanitizer: Sanitizer, version: AasVersion, budget: SizeBudget) {
    this.#sanitizer = sanitizer
    this.#version = version
    this.#budget = budget
  }

  get all(): object[] {
    return [...this.#byId.values()]
  }

  add(id: string, owner: Described, shape?: Shape): void {
    if (this.#byId.has(id)) return
    const names = this.#sanitizer.namesOf(owner, toIdShort(owner.name, this.#version))
    const specification = {
      dataSpecification: externalReference(SPECIFICATION_IDS[this.#version]),
      dataSpecificationContent: {
        modelType: 'DataSpecificationIec61360',
        ...this.#describe(owner, names.description, shape),
        valueList: shape?.kind === 'enum' ? this.#createValueList(id, owner, shape) : undefined,
      },
    }
    const concept = {
      modelType: 'ConceptDescription',
      ...names,
      id,
      embeddedDataSpecifications: [specification],
    }
    this.#byId.set(id, this.#budget.add(concept))
  }

  #describe(owner: Described, description?: readonly LangString[], shape?: Shape): object {
    const sanitizer = this.#sanitizer
    const longest = MAX_LENGTH.preferredName
    const name = sanitizer.fitText(owner.name, 'name', owner, longest)
    const preferredName = sanitizer.fitTexts(owner.preferredName, 'preferred name', owner, longest)
    const unit = shape?.base && isQuantifiable(shape.base) ? shape.base.unit : undefined
    const unitId = unit && idOf(unit)
    return {
      preferredName: withEnglish(preferredName, name),
      shortName: name.length <= MAX_LENGTH.shortName ? [{ language: 'en', text: name }] : undefined,
      unit: unit && sanitizer.fitText(symbolOf(unit), 'symbol', unit),
      unitId: unitId === undefined ? undefined : externalReference(unitId),
      dataType: shape && iecTypeOf(shape, unit),
      definition: withEnglish(description, name),
    }
  }

  #createValueList(id: string, owner: Described, { members }: EnumShape): object | undefined {
    const what = 'enumeration value'
    const valueReferencePairs: object[] = []
    for (const [index, member] of members.entries()) {
      const text = printMember(member)
      if (!text) {
        this.#sanitizer.report('aas-value-left-out', { what, name: owner.name, value: text }, owner)
        continue
      }
      const described = 'name' in member.value ? member.value : undefined
      const valueId = (described && idOf(described)) ?? `${id}/value/${index + 1}`
      if (described) this.add(valueId, described)
      valueReferencePairs.push({
        value: this.#sanitizer.fitText(text, what, owner, MAX_LENGTH.identifier),
        valueId: externalReference(valueId),
      })
    }
    return valueReferencePairs.length ? { valueReferencePairs } : undefined
  }
}
