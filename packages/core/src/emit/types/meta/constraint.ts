import type { Constraint } from '../../../model/characteristics.ts'
import type { Literal } from '../../../model/elements.ts'
import { magnitudeOf } from '../../../payload/order.ts'
import { readPattern } from '../../../payload/pattern.ts'
import { SCALARS } from '../../../vocabulary/datatypes.ts'
import { literal, optionalLiteral, type Code, type Members } from '../code.ts'
import { elementCode } from './element.ts'
import type { MetaModule } from './module.ts'

const boundCode = ({ lexical, dataType }: Literal): Code =>
  literal(SCALARS[dataType].json === 'number' ? magnitudeOf(lexical, dataType) : lexical)

function attributesOf(constraint: Constraint): Members {
  switch (constraint.kind) {
    case 'RangeConstraint':
      return [
        ['minValue', constraint.minValue && boundCode(constraint.minValue)],
        ['maxValue', constraint.maxValue && boundCode(constraint.maxValue)],
        ['lowerBoundDefinition', literal(constraint.lowerBoundDefinition)],
        ['upperBoundDefinition', literal(constraint.upperBoundDefinition)],
      ]
    case 'LengthConstraint':
      return [
        ['minValue', optionalLiteral(constraint.minValue)],
        ['maxValue', optionalLiteral(constraint.maxValue)],
      ]
    case 'RegularExpressionConstraint': {
      const pattern = readPattern(constraint.value)
      const source = typeof pattern === 'string' ? constraint.value : pattern.source
      return [['value', { ...literal(source), type: 'string' }]]
    }
    case 'EncodingConstraint':
      return [['value', literal(constraint.value)]]
    case 'LanguageConstraint':
      return [['languageCode', literal(constraint.languageCode)]]
    case 'LocaleConstraint':
      return [['localeCode', literal(constraint.localeCode)]]
    case 'FixedPointConstraint':
      return [
        ['integer', literal(constraint.integer)],
        ['scale', literal(constraint.scale)],
      ]
    case 'Constraint':
      return []
  }
}

export const constraintCode = (constraint: Constraint, module: MetaModule): Code =>
  module.shared(constraint, () => elementCode(constraint, attributesOf(constraint), module))
