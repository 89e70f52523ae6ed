import { allUnits, unitNamed } from '@samm/core/model/built-ins.ts'
import type { Unit } from '@samm/core/model/elements.ts'
import { SCALAR_NAMES, SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { quote } from '../findings.ts'
import { createLookup } from '../read/raw.ts'
import type { Element } from '../submodel.ts'
import { groupBy } from './groups.ts'
import { toLowerName } from './names.ts'
import type { Scope } from './scope.ts'

const CATALOGUE_URN =
  /^urn:[sb]amm:(?:org\.eclipse\.esmf\.samm|io\.openmanufacturing):unit:[\d.]+#(.+)$/

/** Some tools write the data type where the unit belongs. */
const typeNamed = createLookup([
  ...SCALAR_NAMES,
  'file',
  'real',
  'number',
  'timestamp',
  'none',
  '-',
])

function findByUrn(id: string): Unit | undefined {
  const name = CATALOGUE_URN.exec(id)?.[1]
  return name ? unitNamed(name) : undefined
}

const findByName = (text: string): Unit | undefined =>
  /^[a-z][a-z ]+$/i.test(text) ? unitNamed(toLowerName(text)) : undefined

/** `m³`, `m^3` and `m3` are one symbol, as are the two letters mu. */
const normaliseSymbol = (symbol = ''): string => symbol.normalize('NFKC').replace(/[\s^]/g, '')

let unitsBySymbol: Map<string, readonly Unit[]> | undefined

function indexBySymbol(): Map<string, readonly Unit[]> {
  const keyOf = (unit: Unit): string => normaliseSymbol(unit.symbol)
  return new Map(groupBy([...allUnits()], keyOf).map((units) => [keyOf(units[0]), units]))
}

/** Of several units with the symbol, the one with the shortest name is the usual one. */
function findBySymbol(symbol: string, at: string, { findings }: Scope): Unit | undefined {
  unitsBySymbol ??= indexBySymbol()
  const candidates = unitsBySymbol.get(normaliseSymbol(symbol)) ?? []
  const [unit] = candidates.toSorted((a, b) => a.name.length - b.name.length)
  if (unit && candidates.length > 1) {
    findings.addGuess(
      `Several units have the symbol ${quote(symbol)}, and it is read as unit:${unit.name}`,
      at,
    )
  }
  return unit
}

function defineUnit(symbol: string, ids: readonly string[], at: string, scope: Scope): Unit {
  const { definitions, findings } = scope
  findings.addGuess(
    `The unit ${quote(symbol)} is not in SAMM's catalogue, and is defined in the model`,
    at,
  )
  const name = definitions.nameIn(ids[0]) ?? `${symbol} unit`
  return definitions.define<Unit>(toLowerName(name), {
    kind: 'Unit',
    preferredName: { en: symbol },
    see: definitions.toSee(ids, at),
    symbol,
    quantityKinds: [],
  })
}

/**
 * A unit of SAMM's catalogue, found by its URN, name or symbol. For a number, any other unit is
 * defined in the model.
 */
export function findUnit(element: Element, type: ScalarName, scope: Scope): Unit | undefined {
  const { concept, at } = element
  const { unit: text = '', unitIds = [] } = concept ?? {}
  const named = [...unitIds, text].map(findByUrn).find(Boolean) ?? findByName(text)
  if (named) return named

  if (text) {
    const unit = findBySymbol(text, at, scope)
    if (unit) return unit
    const isNumber = SCALARS[type].json === 'number'
    if (isNumber && !typeNamed(text)) return defineUnit(text, unitIds, at, scope)
  }
  const given = text || unitIds[0]
  if (given) scope.findings.addLoss(`The unit ${quote(given)}`, at)
  return undefined
}
