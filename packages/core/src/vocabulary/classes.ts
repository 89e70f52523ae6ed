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

type Traits = Pick<Attribute, 'list' | 'descriptive'>
const counted =
  (min: 0 | 1, max: number) =>
  (iri: string, value: ValueKind, traits: Traits = {}): Attribute => ({
    iri: interned(iri),
    value,
    min,
    max,
    ...traits,
  })
const [one, maybe, some, any, never] = [
  counted(1, 1),
  counted(0, 1),
  counted(1, Infinity),
  counted(0, Infinity),
  counted(0, 0),
]

const [list, descriptive] = [{ list: true }, { descriptive: true }] as const
const literal = (datatype?: ScalarName): ValueKind => ({ kind: 'literal', datatype })
const element = (...classes: ClassName[]): ValueKind => ({ kind: 'element', classes })
const constant = (namespace: string, ...names: string[]): ValueKind => ({
  kind: 'constant',
  among: names.map((name) => namespace + name),
})
const [dataType, use, value] = [{ kind: 'dataType' }, { kind: 'use' }, { kind: 'value' }] as const

/** What any element may have, an Entity instance too. */
export const COMMON_ATTRIBUTES: readonly Attribute[] = [
  any(`${SAMM}preferredName`, { kind: 'text' }, descriptive),
  any(`${SAMM}description`, { kind: 'text' }, descriptive),
  any(`${SAMM}see`, { kind: 'link' }, descriptive),
]

/** They say how a Property is used in one list. */
export const MARKS: readonly Attribute[] = [
  maybe(`${SAMM}optional`, literal('boolean')),
  maybe(`${SAMM}notInPayload`, literal('boolean')),
  maybe(`${SAMM}payloadName`, literal('string')),
]

/** Those of an anonymous node in a list of Properties. It has `property`, or `extends` with a Characteristic. */
export const USE_ATTRIBUTES: readonly Attribute[] = [
  maybe(`${SAMM}property`, element('Property', 'AbstractProperty')),
  maybe(`${SAMM}extends`, element('AbstractProperty')),
  ...COMMON_ATTRIBUTES,
  maybe(`${SAMM}characteristic`, element('Characteristic')),
  maybe(`${SAMM}exampleValue`, value, descriptive),
  ...MARKS,
]

const classes = new Map<ClassName, SammClass>()

function define(
  namespace: string,
  name: ClassName,
  own: readonly Attribute[],
  facts: Partial<Pick<SammClass, 'since' | 'parent' | 'named'>>,
): void {
  const inherited = facts.parent ? classes.get(facts.parent)!.attributes : COMMON_ATTRIBUTES
  const attributes = [
    ...new Map([...inherited, ...own].map((attribute) => [attribute.iri, attribute])).values(),
  ]
  classes.set(name, {
    name,
    iri: namespace + name,
    since: '1.0.0',
    named: false,
    attributes,
    ...facts,
  })
}

const named = (name: ClassName, own: readonly Attribute[], since: SammVersion = '1.0.0'): void =>
  define(SAMM, name, own, { named: true, since })
const subclass = (parent: ClassName, name: ClassName, ...own: readonly Attribute[]): void =>
  define(SAMM_C, name, own, { parent })

const entityAttributes = [
  maybe(`${SAMM}extends`, element('Entity', 'AbstractEntity')),
  maybe(`${SAMM}properties`, use, list),
]

named('Namespace', [], '2.2.0')
named('Aspect', [
  maybe(`${SAMM}properties`, use, list),
  maybe(`${SAMM}operations`, element('Operation'), list),
  maybe(`${SAMM}events`, element('Event'), list),
])
named('Property', [
  maybe(`${SAMM}extends`, element('AbstractProperty')),
  one(`${SAMM}characteristic`, element('Characteristic')),
  maybe(`${SAMM}exampleValue`, value, descriptive),
])
named(
  'AbstractProperty',
  [
    never(`${SAMM}characteristic`, element('Characteristic')),
    never(`${SAMM}exampleValue`, value, descriptive),
  ],
  '2.0.0',
)
named('Entity', entityAttributes)
named('AbstractEntity', entityAttributes, '2.0.0')
named('Operation', [one(`${SAMM}input`, use, list), maybe(`${SAMM}output`, use)])
named('Event', [one(`${SAMM}parameters`, use, list)])
named('QuantityKind', [])
named('Unit', [
  maybe(`${SAMM}commonCode`, literal('string'), descriptive),
  maybe(`${SAMM}conversionFactor`, literal('string'), descriptive),
  maybe(`${SAMM}numericConversionFactor`, literal('double'), descriptive),
  any(`${SAMM}quantityKind`, element('QuantityKind'), descriptive),
  maybe(`${SAMM}referenceUnit`, element('Unit'), descriptive),
  maybe(`${SAMM}symbol`, literal('string'), descriptive),
])
define(SAMM, 'Value', [one(`${SAMM}value`, literal())], { since: '2.2.0' })

define(SAMM, 'Characteristic', [one(`${SAMM}dataType`, dataType)], {})
subclass(
  'Characteristic',
  'Trait',
  maybe(`${SAMM}dataType`, dataType, descriptive),
  one(`${SAMM_C}baseCharacteristic`, element('Characteristic')),
  some(`${SAMM_C}constraint`, element('Constraint')),
)
subclass('Characteristic', 'Quantifiable', maybe(`${SAMM_C}unit`, element('Unit'), descriptive))
subclass('Quantifiable', 'Measurement', one(`${SAMM_C}unit`, element('Unit'), descriptive))
subclass('Quantifiable', 'Duration', one(`${SAMM_C}unit`, element('Unit'), descriptive))
subclass('Characteristic', 'Enumeration', one(`${SAMM_C}values`, value, list))
subclass('Enumeration', 'State', one(`${SAMM_C}defaultValue`, value, descriptive))
subclass(
  'Characteristic',
  'Collection',
  maybe(`${SAMM}dataType`, dataType),
  maybe(`${SAMM_C}elementCharacteristic`, element('Characteristic')),
)
subclass('Collection', 'List')
subclass('Collection', 'Set')
subclass('Collection', 'SortedSet')
subclass('SortedSet', 'TimeSeries')
subclass('Characteristic', 'Code')
subclass('Characteristic', 'SingleEntity')
subclass(
  'Characteristic',
  'Either',
  never(`${SAMM}dataType`, dataType, descriptive),
  one(`${SAMM_C}left`, element('Characteristic')),
  one(`${SAMM_C}right`, element('Characteristic')),
)
subclass(
  'Characteristic',
  'StructuredValue',
  one(`${SAMM_C}deconstructionRule`, literal('string')),
  one(`${SAMM_C}elements`, { kind: 'part' }, list),
)

define(
  SAMM,
  'Constraint',
  [
    never(`${SAMM}dataType`, dataType, descriptive),
    never(`${SAMM_C}baseCharacteristic`, element('Characteristic'), descriptive),
  ],
  {},
)
subclass(
  'Constraint',
  'RangeConstraint',
  maybe(`${SAMM_C}minValue`, literal()),
  maybe(`${SAMM_C}maxValue`, literal()),
  maybe(`${SAMM_C}lowerBoundDefinition`, constant(SAMM_C, 'AT_LEAST', 'GREATER_THAN')),
  maybe(`${SAMM_C}upperBoundDefinition`, constant(SAMM_C, 'AT_MOST', 'LESS_THAN')),
)
subclass(
  'Constraint',
  'LengthConstraint',
  maybe(`${SAMM_C}minValue`, literal('nonNegativeInteger')),
  maybe(`${SAMM_C}maxValue`, literal('nonNegativeInteger')),
)
subclass('Constraint', 'RegularExpressionConstraint', one(`${SAMM}value`, literal('string')))
subclass(
  'Constraint',
  'EncodingConstraint',
  one(
    `${SAMM}value`,
    constant(SAMM, 'US-ASCII', 'ISO-8859-1', 'UTF-8', 'UTF-16', 'UTF-16BE', 'UTF-16LE'),
  ),
)
subclass('Constraint', 'LanguageConstraint', one(`${SAMM_C}languageCode`, literal()))
subclass('Constraint', 'LocaleConstraint', one(`${SAMM_C}localeCode`, literal()))
subclass(
  'Constraint',
  'FixedPointConstraint',
  one(`${SAMM_C}scale`, literal('positiveInteger')),
  one(`${SAMM_C}integer`, literal('positiveInteger')),
)

/** The vocabulary table: SAMM's classes with their attributes. The structural checks, the printer and our RDF of the meta model read it. */
export const CLASSES: ReadonlyMap<ClassName, SammClass> = classes

const classesByIri = new Map([...classes.values()].map((each) => [interned(each.iri), each]))

export const classNamed = (iri: string): SammClass | undefined => classesByIri.get(iri)

/** Each class, with itself and its superclasses. A parent is defined before its subclasses. */
const lineages = new Map<ClassName | undefined, ReadonlySet<ClassName>>()
for (const { name, parent } of classes.values())
  lineages.set(name, new Set([name, ...(lineages.get(parent) ?? [])]))

export const isSubclass = (name: ClassName | undefined, of: ClassName): boolean =>
  lineages.get(name)?.has(of) ?? false
