import type { QuantityKind, Unit } from '../../../model/elements.ts'
import { isBuiltIn } from '../../../vocabulary/namespaces.ts'
import { literal, object, optionalLiteral, tuple, type Code } from '../code.ts'
import { quote } from '../quoting.ts'
import { elementCode, textsCode } from './element.ts'
import type { MetaModule } from './module.ts'

function quantityKindCode(kind: QuantityKind, module: MetaModule): Code {
  const { urn = '', name, preferredName } = kind
  if (!isBuiltIn(urn)) return module.shared(kind, () => elementCode(kind, [], module))
  const { value } = object([
    ['name', literal(name)],
    ['preferredName', textsCode(preferredName, name, module)],
  ])
  return { value, type: `${module.runtime}.MetaQuantityKind<${quote(name)}, ${module.language}>` }
}

export const unitCode = (unit: Unit, module: MetaModule): Code =>
  module.shared(unit, () =>
    elementCode(
      unit,
      [
        ['symbol', optionalLiteral(unit.symbol)],
        ['commonCode', optionalLiteral(unit.commonCode)],
        ['referenceUnit', unit.referenceUnit && unitCode(unit.referenceUnit, module)],
        ['conversionFactor', optionalLiteral(unit.conversionFactor)],
        ['numericConversionFactor', optionalLiteral(unit.numericConversionFactor)],
        ['quantityKinds', tuple(unit.quantityKinds.map((kind) => quantityKindCode(kind, module)))],
      ],
      module,
    ),
  )
