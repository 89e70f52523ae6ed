import type { Characteristic, StructuredValue } from '../../../model/characteristics.ts'
import type { DataType, Unit } from '../../../model/elements.ts'
import { isCollection, isEnumeration, isQuantifiable } from '../../../model/guards.ts'
import { ruleSourceOf } from '../../../payload/pattern.ts'
import type { ArrayShape, EnumShape } from '../../../payload/shape.ts'
import { SCALARS } from '../../../vocabulary/datatypes.ts'
import { literal, optionalLiteral, tuple, typed, type Code, type Members } from '../code.ts'
import { constraintCode } from './constraint.ts'
import { elementCode } from './element.ts'
import type { MetaModule } from './module.ts'
import { optionalGroupsOf } from './optional-groups.ts'
import { barePropertyCode } from './property.ts'
import { unitCode } from './unit.ts'
import { memberCode } from './value.ts'

function dataTypeOf(characteristic: Characteristic): DataType | undefined {
  if (characteristic.kind === 'Either') return undefined
  if (characteristic.kind === 'Trait') return dataTypeOf(characteristic.baseCharacteristic)
  if (isCollection(characteristic) && characteristic.elementCharacteristic)
    return dataTypeOf(characteristic.elementCharacteristic)
  return characteristic.dataType
}

function unitOf(characteristic: Characteristic): Unit | undefined {
  if (characteristic.kind === 'Trait') return unitOf(characteristic.baseCharacteristic)
  return isQuantifiable(characteristic) ? characteristic.unit : undefined
}

function dataTypeCode(dataType: DataType, module: MetaModule): Code {
  if (dataType.kind !== 'Scalar') return module.metaClass(dataType)
  const { kind, urn, name } = dataType
  const { json } = SCALARS[name]
  return module.shared(name, () =>
    typed(literal({ kind, urn, name, json }), `${module.runtime}.MetaScalar<'${name}', '${json}'>`),
  )
}

function structureOf(
  { deconstructionRule, elements }: StructuredValue,
  module: MetaModule,
): Members {
  const rule = ruleSourceOf(deconstructionRule)
  const optionalGroups = optionalGroupsOf(rule)
  let group = 0
  const parts = elements.flatMap((element) => {
    if (typeof element === 'string') return literal(element)
    const optional = optionalGroups[group] ?? true
    group += 1
    const use = { property: element, optional, notInPayload: false }
    return module.context.shapes.fieldsOf([use]).map((field) => barePropertyCode(field, module))
  })
  return [
    ['deconstructionRule', typed(literal(rule), 'string')],
    ['elements', tuple(parts)],
  ]
}

function attributesOf(characteristic: Characteristic, module: MetaModule): Members {
  const nested = (inner: Characteristic | undefined): Code | undefined =>
    inner && characteristicCode(inner, module)
  if (characteristic.kind === 'Trait') {
    const constraints = characteristic.constraints.map((constraint) =>
      constraintCode(constraint, module),
    )
    return [
      ['baseCharacteristic', nested(characteristic.baseCharacteristic)],
      ['constraints', tuple(constraints)],
    ]
  }
  if (characteristic.kind === 'Either')
    return [
      ['left', nested(characteristic.left)],
      ['right', nested(characteristic.right)],
    ]
  if (characteristic.kind === 'StructuredValue') return structureOf(characteristic, module)
  if (isEnumeration(characteristic)) {
    const { members, defaultMember } = module.context.shapes.shapeOf(characteristic) as EnumShape
    return [
      ['values', tuple(members.map((member) => memberCode(member, module)))],
      ['defaultValue', optionalLiteral(defaultMember?.json)],
    ]
  }
  if (!isCollection(characteristic)) return []
  const { ordered, unique } = module.context.shapes.shapeOf(characteristic) as ArrayShape
  return [
    ['elementCharacteristic', nested(characteristic.elementCharacteristic)],
    ['ordered', literal(ordered)],
    ['allowDuplicates', literal(!unique)],
  ]
}

export const characteristicCode = (characteristic: Characteristic, module: MetaModule): Code =>
  module.shared(characteristic, () => {
    const dataType = dataTypeOf(characteristic)
    const unit = unitOf(characteristic)
    return elementCode(
      characteristic,
      [
        ['dataType', dataType && dataTypeCode(dataType, module)],
        ['unit', unit && unitCode(unit, module)],
        ...attributesOf(characteristic, module),
      ],
      module,
    )
  })
