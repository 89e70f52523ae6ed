import { getOrThrow } from '../common/maps.ts'
import type { ScalarName } from './datatypes.ts'
import { interned, SAMM, SAMM_C, type SammVersion } from './namespaces.ts'

export type ClassName =
  | 'Namespace'
  | 'Aspect'
  | 'Property'
  | 'AbstractProperty'
  | 'Entity'
  | 'AbstractEntity'
  | 'Operation'
  | 'Event'
  | 'Unit'
  | 'QuantityKind'
  | 'Value'
  | 'Characteristic'
  | 'Trait'
  | 'Quantifiable'
  | 'Measurement'
  | 'Duration'
  | 'Enumeration'
  | 'State'
  | 'Collection'
  | 'List'
  | 'Set'
  | 'SortedSet'
  | 'TimeSeries'
  | 'Code'
  | 'Either'
  | 'SingleEntity'
  | 'StructuredValue'
  | 'Constraint'
  | 'RangeConstraint'
  | 'LengthConstraint'
  | 'RegularExpressionConstraint'
  | 'EncodingConstraint'
  | 'LanguageConstraint'
  | 'LocaleConstraint'
  | 'FixedPointConstraint'

export type ValueKind =
  /** With a language, once for each. */
  | { readonly kind: 'text' }
  /** Any IRI. It is not resolved. */
  | { readonly kind: 'link' }
  | { readonly kind: 'literal'; readonly datatype?: ScalarName }
  | { readonly kind: 'constant'; readonly among: readonly string[] }
  | { readonly kind: 'element'; readonly classes: readonly ClassName[] }
  /** A scalar type or an Entity. */
  | { readonly kind: 'dataType' }
  /** A Property, directly or in an anonymous node that says how it is used. */
  | { readonly kind: 'use' }
  /** A literal, a `samm:Value` or an Entity instance. */
  | { readonly kind: 'value' }
  /** A string or a Property. */
  | { readonly kind: 'part' }

export interface Attribute {
  readonly iri: string
  readonly value: ValueKind
  readonly min: 0 | 1
  /** 0 forbids the attribute. */
  readonly max: number
  /** The value is an RDF list of `value`s. */
  readonly list?: true
  /** The payload is well defined without it, so a fault in it does not block a build. */
  readonly descriptive?: true
}

export interface SammClass {
  readonly name: ClassName
  readonly iri: string
  readonly since: SammVersion
  readonly parent?: ClassName
  /** It cannot be anonymous. */
  readonly named: boolean
  /** Inherited ones too, in the order in which they are printed. */
  readonly attributes: readonly Attribute[]
}

type Flags = Pick<Attribute, 'list' | 'descriptive'>

const withCount =
  (min: 0 | 1, max: number) =>
  (iri: string, value: ValueKind, flags: Flags = {}): Attribute => ({
    iri: interned(iri),
    value,
    min,
    max,
    ...flags,
  })

// The words in which the table below is written.
const required = withCount(1, 1)
const optional = withCount(0, 1)
const oneOrMore = withCount(1, Infinity)
const anyNumber = withCount(0, Infinity)
const forbidden = withCount(0, 0)

const list: Flags = { list: true }
const descriptive: Flags = { descriptive: true }

const literal = (datatype?: ScalarName): ValueKind => ({ kind: 'literal', datatype })
const element = (...classes: ClassName[]): ValueKind => ({ kind: 'element', classes })
const constant = (namespace: string, ...names: string[]): ValueKind => ({
  kind: 'constant',
  among: names.map((name) => namespace + name),
})
const dataType: ValueKind = { kind: 'dataType' }
const use: ValueKind = { kind: 'use' }
const value: ValueKind = { kind: 'value' }

/** What any element may have, an Entity instance too. */
export const COMMON_ATTRIBUTES: readonly Attribute[] = [
  anyNumber(`${SAMM}preferredName`, { kind: 'text' }, descriptive),
  anyNumber(`${SAMM}description`, { kind: 'text' }, descriptive),
  anyNumber(`${SAMM}see`, { kind: 'link' }, descriptive),
]

/** They say how a Property is used in one list. */
export const MARKS: readonly Attribute[] = [
  optional(`${SAMM}optional`, literal('boolean')),
  optional(`${SAMM}notInPayload`, literal('boolean')),
  optional(`${SAMM}payloadName`, literal('string')),
]

/**
 * Those of an anonymous node in a list of Properties. It has `property`, or `extends` with a
 * Characteristic.
 */
export const USE_ATTRIBUTES: readonly Attribute[] = [
  optional(`${SAMM}property`, element('Property', 'AbstractProperty')),
  optional(`${SAMM}extends`, element('AbstractProperty')),
  ...COMMON_ATTRIBUTES,
  optional(`${SAMM}characteristic`, element('Characteristic')),
  optional(`${SAMM}exampleValue`, value, descriptive),
  ...MARKS,
]

const classes = new Map<ClassName, SammClass>()

function define(
  namespace: string,
  name: ClassName,
  own: readonly Attribute[],
  facts: Partial<Pick<SammClass, 'since' | 'parent' | 'named'>>,
): void {
  const inherited = facts.parent ? getOrThrow(classes, facts.parent).attributes : COMMON_ATTRIBUTES
  // An own attribute takes the place of an inherited one with its IRI.
  const byIri = new Map([...inherited, ...own].map((attribute) => [attribute.iri, attribute]))
  const attributes = [...byIri.values()]
  classes.set(name, {
    name,
    iri: namespace + name,
    since: '1.0.0',
    named: false,
    attributes,
    ...facts,
  })
}

const defineNamed = (
  name: ClassName,
  own: readonly Attribute[],
  since: SammVersion = '1.0.0',
): void => define(SAMM, name, own, { named: true, since })
const defineSubclass = (parent: ClassName, name: ClassName, ...own: readonly Attribute[]): void =>
  define(SAMM_C, name, own, { parent })

const entityAttributes = [
  optional(`${SAMM}extends`, element('Entity', 'AbstractEntity')),
  optional(`${SAMM}properties`, use, list),
]

defineNamed('Namespace', [], '2.2.0')
defineNamed('Aspect', [
  optional(`${SAMM}properties`, use, list),
  optional(`${SAMM}operations`, element('Operation'), list),
  optional(`${SAMM}events`, element('Event'), list),
])
defineNamed('Property', [
  optional(`${SAMM}extends`, element('AbstractProperty')),
  required(`${SAMM}characteristic`, element('Characteristic')),
  optional(`${SAMM}exampleValue`, value, descriptive),
])
defineNamed(
  'AbstractProperty',
  [
    forbidden(`${SAMM}characteristic`, element('Characteristic')),
    forbidden(`${SAMM}exampleValue`, value, descriptive),
  ],
  '2.0.0',
)
defineNamed('Entity', entityAttributes)
defineNamed('AbstractEntity', entityAttributes, '2.0.0')
defineNamed('Operation', [required(`${SAMM}input`, use, list), optional(`${SAMM}output`, use)])
defineNamed('Event', [required(`${SAMM}parameters`, use, list)])
defineNamed('QuantityKind', [])
defineNamed('Unit', [
  optional(`${SAMM}commonCode`, literal('string'), descriptive),
  optional(`${SAMM}conversionFactor`, literal('string'), descriptive),
  optional(`${SAMM}numericConversionFactor`, literal('double'), descriptive),
  anyNumber(`${SAMM}quantityKind`, element('QuantityKind'), descriptive),
  optional(`${SAMM}referenceUnit`, element('Unit'), descriptive),
  optional(`${SAMM}symbol`, literal('string'), descriptive),
])
define(SAMM, 'Value', [required(`${SAMM}value`, literal())], { since: '2.2.0' })

define(SAMM, 'Characteristic', [required(`${SAMM}dataType`, dataType)], {})
defineSubclass(
  'Characteristic',
  'Trait',
  optional(`${SAMM}dataType`, dataType, descriptive),
  required(`${SAMM_C}baseCharacteristic`, element('Characteristic')),
  oneOrMore(`${SAMM_C}constraint`, element('Constraint')),
)
defineSubclass(
  'Characteristic',
  'Quantifiable',
  optional(`${SAMM_C}unit`, element('Unit'), descriptive),
)
defineSubclass(
  'Quantifiable',
  'Measurement',
  required(`${SAMM_C}unit`, element('Unit'), descriptive),
)
defineSubclass('Quantifiable', 'Duration', required(`${SAMM_C}unit`, element('Unit'), descriptive))
defineSubclass('Characteristic', 'Enumeration', required(`${SAMM_C}values`, value, list))
defineSubclass('Enumeration', 'State', required(`${SAMM_C}defaultValue`, value, descriptive))
defineSubclass(
  'Characteristic',
  'Collection',
  optional(`${SAMM}dataType`, dataType),
  optional(`${SAMM_C}elementCharacteristic`, element('Characteristic')),
)
defineSubclass('Collection', 'List')
defineSubclass('Collection', 'Set')
defineSubclass('Collection', 'SortedSet')
defineSubclass('SortedSet', 'TimeSeries')
defineSubclass('Characteristic', 'Code')
defineSubclass('Characteristic', 'SingleEntity')
defineSubclass(
  'Characteristic',
  'Either',
  forbidden(`${SAMM}dataType`, dataType, descriptive),
  required(`${SAMM_C}left`, element('Characteristic')),
  required(`${SAMM_C}right`, element('Characteristic')),
)
defineSubclass(
  'Characteristic',
  'StructuredValue',
  required(`${SAMM_C}deconstructionRule`, literal('string')),
  required(`${SAMM_C}elements`, { kind: 'part' }, list),
)

define(
  SAMM,
  'Constraint',
  [
    forbidden(`${SAMM}dataType`, dataType, descriptive),
    forbidden(`${SAMM_C}baseCharacteristic`, element('Characteristic'), descriptive),
  ],
  {},
)
defineSubclass(
  'Constraint',
  'RangeConstraint',
  optional(`${SAMM_C}minValue`, literal()),
  optional(`${SAMM_C}maxValue`, literal()),
  optional(`${SAMM_C}lowerBoundDefinition`, constant(SAMM_C, 'AT_LEAST', 'GREATER_THAN')),
  optional(`${SAMM_C}upperBoundDefinition`, constant(SAMM_C, 'AT_MOST', 'LESS_THAN')),
)
defineSubclass(
  'Constraint',
  'LengthConstraint',
  optional(`${SAMM_C}minValue`, literal('nonNegativeInteger')),
  optional(`${SAMM_C}maxValue`, literal('nonNegativeInteger')),
)
defineSubclass(
  'Constraint',
  'RegularExpressionConstraint',
  required(`${SAMM}value`, literal('string')),
)
defineSubclass(
  'Constraint',
  'EncodingConstraint',
  required(
    `${SAMM}value`,
    constant(SAMM, 'US-ASCII', 'ISO-8859-1', 'UTF-8', 'UTF-16', 'UTF-16BE', 'UTF-16LE'),
  ),
)
defineSubclass('Constraint', 'LanguageConstraint', required(`${SAMM_C}languageCode`, literal()))
defineSubclass('Constraint', 'LocaleConstraint', required(`${SAMM_C}localeCode`, literal()))
defineSubclass(
  'Constraint',
  'FixedPointConstraint',
  required(`${SAMM_C}scale`, literal('positiveInteger')),
  required(`${SAMM_C}integer`, literal('positiveInteger')),
)

/**
 * The vocabulary table: SAMM's classes with their attributes. The structural checks, the printer
 * and our RDF of the meta model read it.
 */
export const CLASSES: ReadonlyMap<ClassName, SammClass> = classes

export const classOf = (name: ClassName): SammClass => getOrThrow(classes, name)

const classesByIri = new Map([...classes.values()].map((each) => [interned(each.iri), each]))

export const classNamed = (iri: string): SammClass | undefined => classesByIri.get(iri)

/** Each class, with itself and its superclasses. A parent is defined before its subclasses. */
const lineages = new Map<ClassName | undefined, ReadonlySet<ClassName>>()
for (const { name, parent } of classes.values()) {
  const superclasses = lineages.get(parent) ?? []
  lineages.set(name, new Set([name, ...superclasses]))
}

export const isSubclass = (name: ClassName | undefined, of: ClassName): boolean =>
  lineages.get(name)?.has(of) ?? false
