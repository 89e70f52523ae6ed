import type { Described, Unit } from '@samm/core/model/elements.ts'
import { isQuantifiable } from '@samm/core/model/guards.ts'
import { textIn } from '@samm/core/model/text.ts'
import type { EnumShape, Shape } from '@samm/core/payload/shape.ts'
import { SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { legalIdShort, LONGEST, type Mender } from './mender.ts'
import { externalReference, unlessEmpty, type LangString } from './metamodel.ts'
import type { AasVersion } from './options.ts'
import { isFile } from './slots.ts'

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
  if (shape.kind === 'text') return 'STRING_TRANSLATABLE'
  if (shape.kind !== 'scalar') return isFile(shape) ? 'FILE' : undefined
  if (shape.json !== 'number') return IEC_TYPES[shape.type] ?? 'STRING'
  // A measure must have a unit (AASc-3a-009).
  return `${SCALARS[shape.type].whole ? 'INTEGER' : 'REAL'}_${unit ? 'MEASURE' : 'COUNT'}`
}

/** AASc-3a-002 and AASc-3a-008 ask for an English text. The element's name stands in where the model has none. */
const withEnglish = (texts: readonly LangString[] = [], name: string): readonly LangString[] =>
  texts.some(({ language }) => /^en(-|$)/.test(language))
    ? texts
    : [{ language: 'en', text: name }, ...texts]

/** The concept descriptions of an environment, with their IEC 61360 data. */
export class Concepts {
  readonly #byId = new Map<string, object>()
  readonly #mender: Mender
  readonly #template: string

  constructor(mender: Mender, version: AasVersion) {
    this.#mender = mender
    this.#template = `https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360/${version === '3.0' ? '3/0' : '3'}`
  }

  get all(): object[] {
    return [...this.#byId.values()]
  }

  add(id: string, owner: Described, shape?: Shape): void {
    if (this.#byId.has(id)) return
    const names = this.#mender.names(legalIdShort(owner.name), owner)
    const name = this.#mender.text(owner.name, 'name', owner, LONGEST.preferredName)
    const unit = shape?.base && isQuantifiable(shape.base) ? shape.base.unit : undefined
    const dataSpecificationContent = {
      modelType: 'DataSpecificationIec61360',
      preferredName: withEnglish(
        this.#mender.texts(owner.preferredName, 'preferred name', owner, LONGEST.preferredName),
        name,
      ),
      shortName: name.length <= LONGEST.shortName ? [{ language: 'en', text: name }] : undefined,
      unit:
        unit &&
        this.#mender.text(
          unit.symbol || textIn(unit.preferredName, 'en') || unit.name,
          'symbol',
          unit,
        ),
      unitId: unit?.urn === undefined ? undefined : externalReference(unit.urn),
      dataType: shape && iecTypeOf(shape, unit),
      definition: withEnglish(names.description, name),
      valueList: shape?.kind === 'enum' ? this.#valueList(id, owner, shape) : undefined,
    }
    const embeddedDataSpecifications = [
      { dataSpecification: externalReference(this.#template), dataSpecificationContent },
    ]
    this.#byId.set(id, {
      modelType: 'ConceptDescription',
      ...names,
      id,
      embeddedDataSpecifications,
    })
  }

  #valueList(id: string, owner: Described, { members }: EnumShape): object | undefined {
    const pairs = members.flatMap(({ value, json }, index) => {
      const literal = value.kind === 'Value' ? value.value : value
      const text =
        typeof json === 'object' || literal.kind !== 'Literal'
          ? JSON.stringify(json)
          : literal.lexical
      if (!text) {
        this.#mender.report(
          'aas-value-left-out',
          { what: 'enumeration value', name: owner.name, value: text },
          owner,
        )
        return []
      }
      const described = 'name' in value ? value : undefined
      const valueId = described?.urn ?? `${id}/value/${index + 1}`
      if (described) this.add(valueId, described)
      return [
        {
          value: this.#mender.text(text, 'enumeration value', owner, LONGEST.identifier),
          valueId: externalReference(valueId),
        },
      ]
    })
    return unlessEmpty(pairs) && { valueReferencePairs: pairs }
  }
}
