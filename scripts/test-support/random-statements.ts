import fc from 'fast-check'
import {
  CLASSES,
  USE_ATTRIBUTES,
  type Attribute,
} from '../../packages/core/src/vocabulary/classes.ts'
import { shortIri } from '../../packages/core/src/vocabulary/namespaces.ts'
import { validModels } from './random-models.ts'

/** Elements that the added statements refer to, and one of each class that random models lack. */
const SPARE_ELEMENTS = `
:spare a samm:Property ; samm:characteristic samm-c:Text .
:spareOpen a samm:AbstractProperty .
:SpareParent a samm:AbstractEntity ; samm:properties ( [ samm:property :spareOpen ] ) .
:Spare a samm:Entity ; samm:properties ( :spare ) .
:SpareInstance a :Spare ; :spare "one" .
:SpareValue a samm:Value ; samm:value "two" .
:spareUnit a samm:Unit .
:SpareLimit a samm-c:EncodingConstraint ; samm:value samm:UTF-16 .
`

const LITERALS: Record<string, string[]> = {
  boolean: ['true'],
  string: ['"spare"'],
  double: ['1.5e0'],
  nonNegativeInteger: ['"3"^^xsd:nonNegativeInteger'],
  positiveInteger: ['"3"^^xsd:positiveInteger'],
}
const VALUES = [
  '"spare"',
  '"spare"@it',
  '103',
  'true',
  '"NaN"^^xsd:double',
  ':SpareValue',
  ':SpareInstance',
]
const ELEMENTS: Record<string, string> = {
  Property: ':spare',
  AbstractProperty: ':spareOpen',
  Entity: ':Spare',
  Characteristic: 'samm-c:Boolean',
  Constraint: ':SpareLimit',
  Unit: 'unit:gram',
  QuantityKind: 'unit:mass',
  Operation: ':spare',
  Event: ':spare',
}

/** Those that only say what holds without them. */
const DEFAULTS = /AT_LEAST|AT_MOST/

/** Values of the right sort, so that most statements get past the structural checks. */
function objectsFor({ value }: Attribute): string[] {
  switch (value.kind) {
    case 'text':
      return ['"Ricambio"@it']
    case 'link':
      return ['<https://example.com/spare>']
    case 'literal':
      return value.datatype ? LITERALS[value.datatype] : VALUES
    case 'constant':
      return value.among.map((iri) => shortIri(iri)).filter((name) => !DEFAULTS.test(name))
    case 'element':
      return [ELEMENTS[value.classes[0]]]
    case 'dataType':
      return ['xsd:negativeInteger', ':Spare']
    case 'use':
    case 'part':
      return [':spare']
    case 'value':
      return [...VALUES, '( "spare" )', '()']
  }
}

const pairsFor = (attributes: readonly Attribute[]) =>
  attributes.flatMap((attribute) =>
    objectsFor(attribute).map((object) => {
      const value = attribute.list ? `( ${object} )` : object
      return `${shortIri(attribute.iri)} ${value}`
    }),
  )

const ANY_PAIRS = [
  ...new Set(
    [USE_ATTRIBUTES, ...[...CLASSES.values()].map((each) => each.attributes)].flatMap(pairsFor),
  ),
  'a samm:Entitiy',
  'a samm:Unit',
  'a <https://example.com/Thing>',
  'samm:descripton "x"@en',
  ':description "x"@en',
  ':spare "x"',
  '<https://example.com/note> "x"',
  '<urn:samm:org.eclipse.esmf.samm:meta-meta-model:2.2.0#ordered> false',
]

/**
 * The start of a subject's statements, with its class if it has one. Strings are matched to skip
 * them.
 */
const SUBJECT = /"(?:[^"\\]|\\.)*"|(?<start>^:\w+ |\[ )(?:a \S*:(?<type>\w+))?/gm

function addStatement(
  model: string,
  subjectPick: number,
  pairPick: number,
  isOwnAttribute: boolean,
) {
  const before = model + SPARE_ELEMENTS
  const subjects = [...before.matchAll(SUBJECT)].filter(({ groups }) => groups?.start)
  const subject = subjects[subjectPick % subjects.length]
  const { start, type } = subject.groups!
  const ownAttributes = type ? CLASSES.get(type as never)?.attributes : USE_ATTRIBUTES
  const pairs = isOwnAttribute && ownAttributes ? pairsFor(ownAttributes) : ANY_PAIRS
  const pair = pairs[pairPick % pairs.length]
  const at = subject.index + start.length
  const after = `${before.slice(0, at)}${pair} ; ${before.slice(at)}`
  return { before, after, statement: after.slice(subject.index, at + pair.length + 120) }
}

const pick = fc.noBias(fc.nat())

/** A valid model, before and after one of its nodes got one more statement. */
export const modelsWithStatement = fc
  .tuple(validModels, pick, pick, fc.constantFrom(true, true, false))
  .map((drawn) => addStatement(...drawn))
