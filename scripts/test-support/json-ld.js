// Holds our JSON-LD to jsonld.js. The tests and the check of the public models share this.
import jsonld from 'jsonld'
import { DataFactory } from 'n3'
import { canonize } from 'rdf-canonize'

const XSD = 'http://www.w3.org/2001/XMLSchema#'
const SIDES = 'urn:samm:org.eclipse.esmf.samm:characteristic:2.2.0#'

const documentLoader = (url) => Promise.reject(new Error(`The document refers to ${url}.`))

/** jsonld.js writes each double with 16 digits, and puts language tags in lower case. */
function normalise(term) {
  if (term.termType !== 'Literal') return term
  const { value, language, datatype } = term
  const text = datatype.value === `${XSD}double` ? parseFloat(value).toExponential(15) : value
  return DataFactory.literal(text, language?.toLowerCase() || DataFactory.namedNode(datatype.value))
}

/** A text that is equal for equal graphs, whatever their blank nodes are called. */
export function toCanonical(quads) {
  const normal = quads.map(({ subject, predicate, object }) =>
    DataFactory.quad(subject, predicate, normalise(object)),
  )
  return canonize(normal, { algorithm: 'RDFC-1.0', maxWorkFactor: 3 })
}

export const readTriples = (document, base) => jsonld.toRDF(document, { documentLoader, base })

/** In safe mode, jsonld.js throws where it would drop a key. */
export const expand = (document) => jsonld.expand(document, { documentLoader, safe: true })

function listMembers(value, shape) {
  if (shape.kind === 'array') return value.flatMap((member) => listMembers(member, shape.items))
  return [[value, shape.kind === 'enum' ? shape.of : shape]]
}

function listFields(shape) {
  if (shape.kind === 'either') {
    return ['left', 'right'].map((key) => ({ key, iri: SIDES + key, shape: shape[key] }))
  }
  const objects = [shape.object, ...shape.variants]
  return objects
    .flatMap(({ fields }) => fields)
    .map(({ key, property, shape }) => ({ key, iri: property.urn ?? property.extends.urn, shape }))
}

function expectValues(value, shape) {
  const members = listMembers(value, shape)
  const leaf = (each) => (each.kind === 'array' ? leaf(each.items) : (each.of ?? each))
  if (shape.kind === 'array' && leaf(shape).kind === 'text')
    return [`json ${JSON.stringify(value)}`]
  return members.flatMap(([member, each]) => {
    if (each.kind === 'scalar') return [`${each.type} ${JSON.stringify(member)}`]
    if (each.kind !== 'text') return [expectObject(member, listFields(each))]
    return Object.entries(member)
      .map(([tag, text]) => `${tag.toLowerCase()} "${text}"`)
      .sort()
  })
}

function expectObject(object, fields) {
  const values = {}
  for (const [key, value] of Object.entries(object)) {
    const { iri, shape } = fields.find((field) => field.key === key)
    values[iri] = [...(values[iri] ?? []), ...expectValues(value, shape)]
  }
  return values
}

/** The values that a payload must expand to, by the URNs of their Properties and in order. */
export const expectedValuesOf = (json, { root }) =>
  expectObject(json, listFields({ object: root, variants: [] }))

function readValues(values) {
  if (values.every((each) => '@language' in each)) {
    return values.map((each) => `${each['@language']} "${each['@value']}"`).sort()
  }
  return values.flatMap((each) => {
    if ('@list' in each) return readValues(each['@list'])
    if (!('@value' in each)) return [readObject(each)]
    return [`${each['@type']?.replace(/.*[#@]/, '')} ${JSON.stringify(each['@value'])}`]
  })
}

const readObject = (node) =>
  Object.fromEntries(Object.entries(node).map(([iri, values]) => [iri, readValues(values)]))

/** The values that jsonld.js finds in a payload, in the form of `expectedValuesOf`. */
export async function expandedValuesOf(json, context) {
  // jsonld.js drops a document that says nothing.
  if (!Object.keys(json).length) return {}
  const [node] = await expand({ ...context, ...json })
  return readObject(node)
}
