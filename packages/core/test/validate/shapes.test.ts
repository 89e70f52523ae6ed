import { loadAspect, loadGraph } from '@samm/core/load/load.ts'
import { loadMetaModel } from '@samm/core/load/meta-model.ts'
import { CLASSES, COMMON_ATTRIBUTES } from '@samm/core/vocabulary/classes.ts'
import { SAMM, UNIT } from '@samm/core/vocabulary/namespaces.ts'
import SHACLValidator from 'rdf-validate-shacl'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { diagnose, using } from './support.ts'

const shapesFile = (body: string, version?: string) => ({
  shapes: [
    {
      path: 'shapes.ttl',
      content: turtle(`@prefix sh: <http://www.w3.org/ns/shacl#> .\n${body}`, { version }),
    },
  ],
})
const model = using(':C a samm-c:Code ; samm:dataType xsd:string .', 'samm:description "Short."@en')

test("the results of the user's shapes get places and severities, on subclasses too", async () => {
  const options = shapesFile(
    `
    :Long sh:targetClass samm:Property ; sh:property [ sh:path samm:description ; sh:minLength 10 ] .
    :Linked sh:targetClass samm:Characteristic ; sh:property [ sh:path samm:see ; sh:minCount 1 ; sh:severity sh:Warning ] .`,
    '2.1.0',
  )
  expect(await diagnose(model, options)).toEqual([
    'error shape-violation «"Short."@en»',
    'warning shape-violation «:C»',
  ])
  expect((await loadAspect({ text: turtle(model) }, options)).ok).toBe(true)
  expect((await loadAspect({ text: turtle(model) }, { ...options, strict: true })).ok).toBe(false)
})

test.each(['sh:sparql [ sh:select "select $this {}" ]', 'sh:js [ sh:jsFunctionName "f" ]'])(
  '%s never passes in silence',
  async (constraint) => {
    const { diagnostics } = await loadAspect(
      { text: turtle(model) },
      shapesFile(`:S sh:targetClass samm:Aspect ; ${constraint} .`),
    )
    expect(diagnostics).toMatchObject([
      { code: 'ERR_SHAPE_NOT_SUPPORTED', severity: 'error', path: 'shapes.ttl', line: 3 },
    ])
  },
)

const { vocabulary, elements, units, shapes } = await loadMetaModel()

test('the meta model comes as RDF', () => {
  const about = (quads, name) =>
    quads
      .filter(({ subject }) => subject.value.endsWith(`#${name}`))
      .map(({ object }) => object.value)
  expect(about(vocabulary, 'Trait')).toContain(`${SAMM}Characteristic`)
  expect(about(elements, 'Timestamp')).toContain('http://www.w3.org/2001/XMLSchema#dateTime')
  expect(about(units, 'kilometre')).toEqual(expect.arrayContaining(['km', 'KMT', `${UNIT}metre`]))
})

const SUPPORT = `:p a samm:Property ; samm:characteristic samm-c:Text . :q a samm:Property ; samm:characteristic samm-c:Text .
  :K a samm-c:EncodingConstraint ; samm:value samm:UTF-8 . :K2 a samm-c:EncodingConstraint ; samm:value samm:UTF-8 .
  :E a samm:Entity . :E2 a samm:Entity . :o a samm:Operation ; samm:input () . :V a samm:Event ; samm:parameters () .
  :x a samm:AbstractProperty . :y a samm:AbstractProperty .`
const ELEMENTS = {
  Characteristic: ['samm-c:Text', 'samm-c:Boolean'],
  Constraint: [':K', ':K2'],
  Entity: [':E', ':E2'],
  Operation: [':o', ''],
  Event: [':V', ''],
  AbstractProperty: [':x', ':y'],
  Unit: ['unit:hour', 'unit:day'],
  QuantityKind: ['unit:time', 'unit:length'],
}

/** Two different right values of an attribute. */
function valuesOf({ value, list }): string[] {
  const values =
    value.kind === 'element'
      ? ELEMENTS[value.classes[0]]
      : value.kind === 'constant'
        ? value.among.slice(0, 2).map((iri) => `<${iri}>`)
        : value.kind === 'literal'
          ? ['1', '2'].map((digit) => `"${digit}"^^xsd:${value.datatype ?? 'string'}`)
          : {
              text: ['"a"@en', '"b"@de'],
              link: ['<urn:x:a>', '<urn:x:b>'],
              dataType: ['xsd:string', 'xsd:anyURI'],
              use: [':p', ':q'],
              part: [':p', ':q'],
              value: ['"1"', '"2"'],
            }[value.kind]
  return list ? values.map((each) => `( ${each} )`) : values
}

const STRUCTURAL = /^\w+ (missing-(attribute|data-type)|too-many-values|wrong-)/

/** The triples of one shape, since the validator is slow to read them all for each case. */
function shapeNamed(iri: string) {
  const nodes = new Set([iri])
  for (const node of nodes)
    for (const { subject, object } of shapes)
      if (subject.value === node && object.termType === 'BlankNode') nodes.add(object.value)
  return shapes.filter(({ subject }) => nodes.has(subject.value))
}

const addsAttributes = ({ parent, attributes }) =>
  attributes.some(
    (each) => !(parent ? CLASSES.get(parent).attributes : COMMON_ATTRIBUTES).includes(each),
  )

test.each(
  [...CLASSES.values()].filter((each) => each.name === 'Namespace' || addsAttributes(each)),
)(
  'our structural checks agree with the shape of $name',
  async ({ name, iri, parent, attributes }) => {
    const shape = shapeNamed(`${iri}Shape`)
    const hierarchy = vocabulary.filter(({ predicate }) => predicate.value.endsWith('subClassOf'))
    const subject = name === 'Namespace' ? ':' : ':It'
    // An attribute that several classes share is tried on one of them.
    const inherited = parent
      ? CLASSES.get(parent).attributes
      : name === 'Namespace'
        ? []
        : COMMON_ATTRIBUTES
    for (const changed of attributes.filter((each) => !inherited.includes(each))) {
      const [first, second] = valuesOf(changed)
      const wrongSort =
        changed.value.kind === 'value' && !changed.list ? [] : [[/^"/.test(first) ? ':p' : '7']]
      for (const values of [[], [first], [first, second], ...wrongSort]) {
        const others = attributes
          .filter((each) => each !== changed && each.min)
          .map((each) => `<${each.iri}> ${valuesOf(each)[0]}`)
        const body = `${subject} ${[`a <${iri}>`, ...others, ...values.map((value) => `<${changed.iri}> ${value}`)].join(' ; ')} .\n${SUPPORT}`
        const validator = new SHACLValidator(shape as never)
        const { conforms } = await validator.validate(
          validator.factory.dataset([
            ...hierarchy,
            ...(await loadGraph({ text: turtle(body) })).unwrap(),
          ]),
        )
        expect(
          (await diagnose(body)).some((line) => STRUCTURAL.test(line)),
          body,
        ).toBe(!conforms)
      }
    }
  },
)
