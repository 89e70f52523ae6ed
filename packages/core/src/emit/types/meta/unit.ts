import type { Unit } from '../../../model/elements.ts'
import { optionalLiteral, tuple, type Code } from '../code.ts'
import type { MetaModule } from './module.ts'

export const unitCode = (unit: Unit, module: MetaModule): Code => module.shared(unit, () => module.element(unit, [
  ['symbol', optionalLiteral(unit.symbol)],
  ['commonCode', optionalLiteral(unit.commonCode)],
  ['referenceUnit', unit.referenceUnit && unitCode(unit.referenceUnit, module)],
  ['conversionFactor', optionalLiteral(unit.conversionFactor)],
  ['numericConversionFactor', optionalLiteral(unit.numericConversionFactor)],
  ['quantityKinds', tuple(unit.quantityKinds.map((kind) => module.shared(kind, () => module.element(kind))))],
]))
