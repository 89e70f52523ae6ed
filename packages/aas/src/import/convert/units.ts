import { allUnits, unitNamed } from '@samm/core/model/built-ins.ts'
import type { Unit } from '@samm/core/model/elements.ts'
import { SCALAR_NAMES, SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { quoted } from '../findings.ts'
import { oneOf } from '../read/raw.ts'
import type { Element } from '../submodel.ts'
import { lowerName } from './names.ts'
import type { Scope } from './scope.ts'

/** Some tools write the data type where the unit belongs. */
const typeNamed = oneOf([...SCALAR_NAMES, 'file', 'real', 'number', 'timestamp', 'none', '-'])

const catalogueUnitOf = (id: string): Unit | undefined => {
  const name =
    /^urn:[sb]amm:(?:org\.eclipse\.esmf\.samm|io\.openmanufacturing):unit:[\d.]+#(.+)$/.exec(
      id,
    )?.[1]
  return name ? unitNamed(name) : undefined
}

/** `m³`, `m^3` and `m3` are one symbol, as are the two letters mu. */
const plainSymbol = (symbol: string): string => symbol.normalize('NFKC').replace(/[\s^]/g, '')

let bySymbol: Map<string, Unit[]> | undefined

function unitsWithSymbol(symbol: string): readonly Unit[] {
  if (!bySymbol) {
    bySymbol = new Map()
    for (const unit of allUnits()) {
      const key = plainSymbol(unit.symbol ?? '')
      bySymbol.set(key, [...(bySymbol.get(key) ?? []), unit])
    }
  }
  return bySymbol.get(plainSymbol(symbol)) ?? []
}

/** A unit of SAMM's catalogue, found by its URN, name or symbol. For a number, any other unit is defined in the model. */
export function unitOf(
  { concept, at }: Element,
  type: ScalarName,
  { definitions, findings }: Scope,
): Unit | undefined {
  const { unit: text = '', unitIds = [] } = concept ?? {}
  const named =
    [...unitIds, text].map(catalogueUnitOf).find(Boolean) ??
    (/^[a-z][a-z ]+$/i.test(text) ? unitNamed(lowerName(text)) : undefined)
  if (named || (!text && !unitIds.length)) return named

  const candidates = text
    ? unitsWithSymbol(text).toSorted((a, b) => a.name.length - b.name.length)
    : []
  if (candidates.length > 1)
    findings.guessed(
      `Several units have the symbol ${quoted(text)}, and it is read as unit:${candidates[0]!.name}`,
      at,
    )
  if (candidates[0]) return candidates[0]

  if (!text || typeNamed(text) || SCALARS[type].json !== 'number') {
    findings.lost(`The unit ${quoted(text || unitIds[0]!)}`, at)
    return undefined
  }
  findings.guessed(
    `The unit ${quoted(text)} is not in SAMM's catalogue, and is defined in the model`,
    at,
  )
  const name = definitions.nameIn(unitIds[0])
  const draft = {
    kind: 'Unit',
    preferredName: { en: text },
    see: definitions.see(unitIds, at),
    symbol: text,
    quantityKinds: [],
  } as const
  return definitions.define<Unit>(lowerName(name ?? `${text} unit`), draft)
}
