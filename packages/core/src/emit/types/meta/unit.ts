import type { QuantityKind, Unit } from '../../../model/elements.ts'
import { isBuiltIn } from '../../../vocabulary/namespaces.ts'
import { literal, object, optionalLiteral, tuple, type Code } from '../code.ts'
import { quote } from '../quoting.ts'
import type { MetaModule } from './module.ts'

function quantityKindCode(kind: QuantityKind, module: MetaModule): Code {
  const { urn = '', name, preferredName } = kind
  if (!isBuiltIn(urn)) return module.shared(kind, () => module.element(kind))
  const { value } = object([
    ['name', literal(name)],
    ['preferredName', module.texts(preferredName, name)],
  ])
  return { value, type: `${module.runtime}.MetaQuantityKind<${quote(name)}, ${module.language}>` }
}

export const unitCode = (unit: Unit, module: MetaModule): Code =>
  module.shared(unit, () =>
    module.element(unit, [
      ['symbol', optionalLiteral(unit.symbol)],
      ['commonCode', optionalLiteral(unit.commonCode)],
      ['referenceUnit', unit.referenceUnit && unitCode(unit.referenceUnit, module)],
      ['conversionFactor', optionalLiteral(unit.conversionFactor)],
      ['numericConversionFactor', optionalLiteral(unit.numericConversionFactor)],
      ['quantityKinds', tuple(unit.quantityKinds.map((kind) => quantityKindCode(kind, module)))],
    ]),
  )
