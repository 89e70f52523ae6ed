import { Ajv2020 } from 'ajv/dist/2020.js'
import Ajv04 from 'ajv-draft-04'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import type { JsonSchema } from '../../src/emit/schema/dialect.ts'
import { emitValidator } from '../../src/emit/validator/index.ts'
import type { Aspect } from '../../src/model/elements.ts'

/** The JavaScript of `aspect:X/validator`. */
export const validatorModule = async (aspect: Aspect) =>
  (await emitValidator(aspect)).files[0]!.content as string

/** The schema as a function. Ajv first holds it to the meta schema of its draft. */
export function accepting(schema: JsonSchema) {
  const Ajv = String(schema.$schema).includes('2020-12') ? Ajv2020 : Ajv04
  const accepts = new Ajv({
    strict: false,
    validateFormats: false,
    ownProperties: true,
    inlineRefs: false,
    code: { optimize: false },
  }).compile(schema)
  return (value: unknown) => accepts(value)
}

/** An Aspect with the one Property `:value`. */
export const aspectWith = (characteristic: string, rest = '') =>
  aspectOf(
    `:Test a samm:Aspect ; samm:properties ( :value ) . :value a samm:Property ; samm:characteristic ${characteristic} . ${rest}`,
  )

export const typed = (type: string) => `[ a samm:Characteristic ; samm:dataType ${type} ]`
export const many = (kind: string, members: string) =>
  `[ a samm-c:${kind} ; samm-c:elementCharacteristic ${members} ]`
export const single = (entity: string) => `[ a samm-c:SingleEntity ; samm:dataType ${entity} ]`
export const either = (left: string, right: string) =>
  `[ a samm-c:Either ; samm-c:left ${left} ; samm-c:right ${right} ]`
export const enumeration = (type: string, values: string) =>
  `[ a samm-c:Enumeration ; samm:dataType ${type} ; samm-c:values ( ${values} ) ]`
export const property = (name: string, characteristic: string) =>
  `:${name} a samm:Property ; samm:characteristic ${characteristic} .`

export const trait = (base: string, ...constraints: string[]) =>
  `[ a samm-c:Trait ; samm-c:baseCharacteristic ${base} ; samm-c:constraint ${constraints.map((each) => `[ ${each} ]`).join(', ')} ]`
export const pattern = (source: string) =>
  `a samm-c:RegularExpressionConstraint ; samm:value ${JSON.stringify(source)}`
export const encoding = (name: string) => `a samm-c:EncodingConstraint ; samm:value samm:${name}`
export const language = (code: string) =>
  `a samm-c:LanguageConstraint ; samm-c:languageCode "${code}"`
export const fixedPoint = (integer: number, scale: number) =>
  `a samm-c:FixedPointConstraint ; samm-c:integer "${integer}"^^xsd:positiveInteger ; samm-c:scale "${scale}"^^xsd:positiveInteger`

const limits = (type: string, min?: string | number, max?: string | number) =>
  [
    ['minValue', min],
    ['maxValue', max],
  ]
    .flatMap(([name, limit]) => (limit === undefined ? [] : [`samm-c:${name} "${limit}"^^${type}`]))
    .join(' ; ')

export const length = (min?: number, max?: number) =>
  `a samm-c:LengthConstraint ; ${limits('xsd:nonNegativeInteger', min, max)}`

export const ranged = (
  type: string,
  min?: string | number,
  max?: string | number,
  exclusive = false,
) =>
  trait(
    typed(type),
    `a samm-c:RangeConstraint ; ${limits(type, min, max)}` +
      (exclusive
        ? ' ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN ; samm-c:upperBoundDefinition samm-c:LESS_THAN'
        : ''),
  )

export const SHAPES = `
  :Shape a samm:AbstractEntity ; samm:properties ( :label [ samm:property :parts ; samm:optional true ] ) .
  :Circle a samm:Entity ; samm:extends :Shape ; samm:properties ( :radius ) .
  :Box a samm:Entity ; samm:extends :Shape ; samm:properties ( :width :height ) .
  ${property('label', 'samm-c:Text')} ${property('parts', '[ a samm-c:List ; samm:dataType :Shape ]')}
  ${['radius', 'width', 'height'].map((name) => property(name, typed('xsd:int'))).join(' ')}`

export const STATUSES = `
  :Status a samm:Entity ;
    samm:properties ( :code [ samm:property :tags ; samm:optional true ] [ samm:property :meaning ; samm:notInPayload true ] ) .
  ${property('code', typed('xsd:int'))} ${property('meaning', 'samm-c:Text')} ${property('tags', '[ a samm-c:Set ; samm:dataType xsd:string ]')}
  :Good a :Status ; :code "1"^^xsd:int ; :meaning "good" .
  :Fine a :Status ; :code "1"^^xsd:int ; :meaning "fine" .
  :Tagged a :Status ; :code "1"^^xsd:int ; :tags ( "a" "b" ) ; :meaning "tagged" .`
