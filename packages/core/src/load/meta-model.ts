import type { Quad } from '@rdfjs/types'
import { readDocument } from '../migrate/document.ts'
import { builtInElementIris, builtInNode, catalogueIris } from '../resolve/built-in-nodes.ts'
import {
  CLASSES,
  USE_ATTRIBUTES,
  type Attribute,
  type SammClass,
  type ValueKind,
} from '../vocabulary/classes.ts'
import { SCALAR_NAMES, scalarIri } from '../vocabulary/datatypes.ts'
import { PREFIXES } from '../vocabulary/namespaces.ts'
import { quadsOf } from './quads.ts'

/** SAMM 2.2.0 itself, as RDF/JS quads. */
export interface MetaModel {
  /** The classes with their hierarchy, and the attributes. */
  readonly vocabulary: readonly Quad[]
  /** The built-in Characteristics, Entities and Properties. */
  readonly elements: readonly Quad[]
  /** The units and quantity kinds. */
  readonly units: readonly Quad[]
  /** SHACL Core shapes for the structure of each class. The rules that span several elements are not among them. */
  readonly shapes: readonly Quad[]
}

export async function loadMetaModel(): Promise<MetaModel> {
  const quadsNamed = async (iris: readonly string[]): Promise<Quad[]> =>
    (
      await quadsOf(
        iris.map((iri) => builtInNode(iri)!),
        'element',
      )
    ).map(({ quad }) => quad)
  return {
    vocabulary: await vocabularyQuads(),
    elements: await quadsNamed(builtInElementIris()),
    units: await quadsNamed([...catalogueIris('QuantityKind'), ...catalogueIris('Unit')]),
    shapes: await quadsFrom([...CLASSES.values()].map(shapeOf)),
  }
}

export function vocabularyQuads(): Promise<Quad[]> {
  const classes = [...CLASSES.values()]
  const attributes = new Set(
    [...USE_ATTRIBUTES, ...classes.flatMap((each) => each.attributes)].map(({ iri }) => iri),
  )
  return quadsFrom([
    ...classes.map(
      ({ iri, parent }) =>
        `<${iri}> a rdfs:Class ${parent ? `; rdfs:subClassOf <${CLASSES.get(parent)!.iri}>` : ''} .`,
    ),
    ...[...attributes].map((iri) => `<${iri}> a rdf:Property .`),
    'samm:curie a rdfs:Datatype .',
  ])
}

async function quadsFrom(statements: readonly string[]): Promise<Quad[]> {
  const prefixes = Object.entries({ ...PREFIXES, sh: 'http://www.w3.org/ns/shacl#' }).map(
    ([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`,
  )
  const { nodes } = readDocument('', {
    text: [...prefixes, ...statements].join('\n'),
    encoding: 'utf-8',
  })
  return (await quadsOf(nodes, 'meta')).map(({ quad }) => quad)
}

/** The target is the class alone, without its subclasses, since each of those has all its attributes in its own shape. */
function shapeOf({ iri, named, attributes }: SammClass): string {
  const subclasses = [...CLASSES.values()].filter(
    ({ parent }) => parent && CLASSES.get(parent)!.iri === iri,
  )
  const own = `[ ${named ? 'sh:nodeKind sh:IRI ; ' : ''}sh:property ${attributes.map(propertyShapeOf).join(', ')} ]`
  return `<${iri}Shape> a sh:NodeShape ; sh:targetClass <${iri}> ; sh:or ( ${subclasses.map((each) => `[ sh:class <${each.iri}> ]`).join(' ')} ${own} ) .`
}

function propertyShapeOf({ iri, min, max, list, value }: Attribute): string {
  const isList = 'sh:or ( [ sh:in ( rdf:nil ) ] [ sh:path rdf:first ; sh:minCount 1 ] )'
  const values = list
    ? `${isList} ; sh:property [ sh:path ( [ sh:zeroOrMorePath rdf:rest ] rdf:first ) ; ${constraintsOf(value)} ]`
    : constraintsOf(value)
  return `[ sh:path <${iri}> ; sh:minCount ${min} ; ${max === Infinity ? '' : `sh:maxCount ${max} ; `}${values} ]`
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
      return anyOf(...value.classes.map((name) => `sh:class <${CLASSES.get(name)!.iri}>`))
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
