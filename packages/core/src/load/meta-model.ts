import type { Quad } from '@rdfjs/types'
import { getOrThrow } from '../common/maps.ts'
import { readDocument } from '../migrate/document.ts'
import { builtInElementIris, builtInNode, catalogueIris } from '../resolve/built-in-nodes.ts'
import { quadsOf } from '../resolve/quads.ts'
import {
  CLASSES,
  USE_ATTRIBUTES,
  type Attribute,
  type ClassName,
  type SammClass,
  type ValueKind,
} from '../vocabulary/classes.ts'
import { SCALAR_NAMES, scalarIri } from '../vocabulary/datatypes.ts'
import { PREFIXES } from '../vocabulary/namespaces.ts'

/** SAMM 2.2.0 itself, as RDF/JS quads. */
export interface MetaModel {
  /** The classes with their hierarchy, and the attributes. */
  readonly vocabulary: readonly Quad[]
  /** The built-in Characteristics, Entities and Properties. */
  readonly elements: readonly Quad[]
  /** The units and quantity kinds. */
  readonly units: readonly Quad[]
  /** SHACL Core shapes for the structure of each class, without the rules that span elements. */
  readonly shapes: readonly Quad[]
}

/** SAMM itself, as RDF/JS quads. */
export async function loadMetaModel(): Promise<MetaModel> {
  return {
    vocabulary: vocabularyQuads(),
    elements: builtInQuads(builtInElementIris()),
    units: builtInQuads([...catalogueIris('QuantityKind'), ...catalogueIris('Unit')]),
    shapes: parseQuads([...CLASSES.values()].map(shapeOf)),
  }
}

function builtInQuads(iris: readonly string[]): Quad[] {
  const nodes = iris.flatMap((iri) => builtInNode(iri) ?? [])
  return quadsOf(nodes, 'element')
}

const classIri = (name: ClassName): string => getOrThrow(CLASSES, name).iri

function declareClass({ iri, parent }: SammClass): string {
  const subClassOf = parent ? `; rdfs:subClassOf <${classIri(parent)}>` : ''
  return `<${iri}> a rdfs:Class ${subClassOf} .`
}

export function vocabularyQuads(): Quad[] {
  const classes = [...CLASSES.values()]
  const attributes = [...USE_ATTRIBUTES, ...classes.flatMap((each) => each.attributes)]
  const attributeIris = new Set(attributes.map(({ iri }) => iri))
  return parseQuads([
    ...classes.map(declareClass),
    ...[...attributeIris].map((iri) => `<${iri}> a rdf:Property .`),
    'samm:curie a rdfs:Datatype .',
  ])
}

function parseQuads(statements: readonly string[]): Quad[] {
  const prefixes = Object.entries({ ...PREFIXES, sh: 'http://www.w3.org/ns/shacl#' })
  const declarations = prefixes.map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`)
  const text = [...declarations, ...statements].join('\n')
  return quadsOf(readDocument('', { text, encoding: 'utf-8' }).nodes, 'meta')
}

/** A subclass passes at once, since it has all its attributes in its own shape. */
function shapeOf({ name, iri, named, attributes }: SammClass): string {
  const subclasses = [...CLASSES.values()].filter(({ parent }) => parent === name)
  const nodeKind = named ? 'sh:nodeKind sh:IRI ; ' : ''
  const own = `${nodeKind}sh:property ${attributes.map(propertyShapeOf).join(', ')}`
  const choices = anyOf(...subclasses.map((each) => `sh:class <${each.iri}>`), own)
  return `<${iri}Shape> a sh:NodeShape ; sh:targetClass <${iri}> ; ${choices} .`
}

const IS_LIST = 'sh:or ( [ sh:in ( rdf:nil ) ] [ sh:path rdf:first ; sh:minCount 1 ] )'
const MEMBERS_PATH = 'sh:path ( [ sh:zeroOrMorePath rdf:rest ] rdf:first )'

function propertyShapeOf({ iri, min, max, list, value }: Attribute): string {
  const maxCount = max === Infinity ? '' : `sh:maxCount ${max} ; `
  const constraints = constraintsOf(value)
  const values = list
    ? `${IS_LIST} ; sh:property [ ${MEMBERS_PATH} ; ${constraints} ]`
    : constraints
  return `[ sh:path <${iri}> ; sh:minCount ${min} ; ${maxCount}${values} ]`
}

const anyOf = (...choices: readonly string[]): string =>
  `sh:or ( ${choices.map((choice) => `[ ${choice} ]`).join(' ')} )`
const among = (iris: readonly string[]): string =>
  `sh:in ( ${iris.map((iri) => `<${iri}>`).join(' ')} )`

function constraintsOf(value: ValueKind): string {
  switch (value.kind) {
    case 'text':
      return 'sh:datatype rdf:langString ; sh:uniqueLang true ; sh:minLength 1'
    case 'link':
      return 'sh:nodeKind sh:IRI'
    case 'literal':
      return value.datatype
        ? `sh:datatype <${scalarIri(value.datatype)}>`
        : 'sh:nodeKind sh:Literal'
    case 'constant':
      return among(value.among)
    case 'element':
      return anyOf(...value.classes.map((name) => `sh:class <${classIri(name)}>`))
    case 'dataType':
      return anyOf(
        among(SCALAR_NAMES.map(scalarIri)),
        'sh:class samm:Entity',
        'sh:class samm:AbstractEntity',
      )
    case 'use':
      return anyOf(
        'sh:class samm:Property',
        'sh:class samm:AbstractProperty',
        'sh:nodeKind sh:BlankNode',
      )
    case 'part':
      return anyOf('sh:datatype xsd:string', 'sh:class samm:Property')
    case 'value':
      return ''
  }
}
